// Writes fluxtest.schema.json from the table of options. A test fails when the two differ.
import { writeFileSync } from "node:fs";
import { configurationSchema } from "../src/suite/settings/configurationSchema.js";

writeFileSync("fluxtest.schema.json", `${JSON.stringify(configurationSchema(), undefined, 2)}\n`);
