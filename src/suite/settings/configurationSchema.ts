import { OPTION_KINDS } from "./optionKinds.js";
import { OPTION_TABLE } from "./optionTable.js";

/** The JSON schema of fluxtest.json. A test keeps fluxtest.schema.json equal to it. */
export function configurationSchema(): object {
  const properties = Object.entries(OPTION_TABLE)
    .filter(([, { only }]) => only !== "flag")
    .map(([name, { kind, help }]) => [name, { description: help, ...OPTION_KINDS[kind].schema }]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "fluxtest.json",
    type: "object",
    additionalProperties: false,
    properties: { $schema: { type: "string" }, ...Object.fromEntries(properties) },
  };
}
