import { library } from "../../stdlib/library.js";
import {
  argumentOf,
  type CallExpression,
  type Expression,
  type File,
  keyName,
  propertyValue,
} from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";

/** What a script seems to want of its surroundings, as far as its text shows. */
export interface ScriptNeeds {
  readonly reads: Set<string>;
  readonly writes: Set<string>;
  readonly secrets: Set<string>;
  /** The members of `v` and of `params` that it uses and does not declare. */
  readonly v: Set<string>;
  readonly params: Set<string>;
  readonly yields: Set<string>;
  readonly sendsRequests: boolean;
  /** Whether it states anything besides definitions. */
  readonly hasResults: boolean;
}

const WRITERS = ["to", "wideTo"];

export function scriptNeeds(file: File): ScriptNeeds {
  const [reads, writes, secrets, v, params, yields] = Array.from({ length: 6 }, () => new Set<string>());
  const declared = topLevelValues(file);
  const argument = (call: CallExpression, name: string): string | undefined => {
    const property = argumentOf(call, name);
    const given = property && propertyValue(property);
    const value = given && declaredValue(given, declared);
    return value?.type === "StringLiteral" ? value.value : undefined;
  };
  const note = (set: Set<string>, name: string | undefined): unknown => name !== undefined && set.add(name);

  walk(file, (node) => {
    if (node.type === "MemberExpression" && node.object.type === "Identifier" && !declared.has(node.object.name)) {
      if (node.object.name === "v") v.add(keyName(node.property));
      if (node.object.name === "params") params.add(keyName(node.property));
    }
    if (node.type !== "CallExpression") return;
    const name = calledName(node.callee);
    note(WRITERS.includes(name) ? writes : reads, argument(node, "bucket") ?? argument(node, "bucketID"));
    if (name === "get") note(secrets, node.arguments[0]?.properties.length === 1 ? argument(node, "key") : undefined);
    if (name === "yield") note(yields, argument(node, "name") ?? "_result");
  });

  const sendsRequests = file.imports.some(({ path }) =>
    ["endpoint", "post"].some((member) => Object.hasOwn(library.members(path.value) ?? {}, member)),
  );
  const hasResults = file.body.some(({ type }) => type === "ExpressionStatement") || yields.size + writes.size > 0;
  return { reads, writes, secrets, v, params, yields, sendsRequests, hasResults };
}

function topLevelValues({ body }: File): Map<string, Expression> {
  const assignments = body.map((statement) =>
    statement.type === "OptionStatement" ? statement.assignment : statement,
  );
  return new Map(
    assignments.flatMap((node) => (node.type === "VariableAssignment" ? [[node.id.name, node.init]] : [])),
  );
}

/** Looks through a top-level name, or a member of one, such as `params.bucket`. */
function declaredValue(expression: Expression, declared: Map<string, Expression>): Expression | undefined {
  if (expression.type === "Identifier") return declared.get(expression.name);
  if (expression.type !== "MemberExpression") return expression;
  const record = declaredValue(expression.object, declared);
  const properties = record?.type === "ObjectExpression" ? record.properties : [];
  return properties.find(({ key }) => keyName(key) === keyName(expression.property))?.value ?? undefined;
}

function calledName(callee: Expression): string {
  return callee.type === "MemberExpression"
    ? keyName(callee.property)
    : callee.type === "Identifier"
      ? callee.name
      : "";
}
