// The grammar gathers operators, suffixes and `else if` branches in flat lists. These functions
// fold the lists into trees, in loops, so that a chain of any length costs no stack.
import type { CallExpression, Expression, Identifier, Property, Range, UnaryOperator } from "./ast.js";
import type { ParseContext } from "./parseContext.js";
import { INFIX_PRECEDENCE, type InfixOperator, PREFIX_PRECEDENCE } from "./precedence.js";

interface Prefix {
  readonly operator: UnaryOperator;
  readonly start: number;
}

interface Operand {
  readonly prefixes: readonly Prefix[];
  readonly value: Expression;
}

/** An operator that waits for its right operand. */
type Pending = { readonly precedence: number } & (Prefix | { readonly operator: InfixOperator; left: Expression });

/** Arranges operands by precedence with the shunting-yard algorithm. */
export function buildOperations(
  context: ParseContext,
  head: Operand,
  tail: readonly (readonly [InfixOperator, Operand])[],
): Expression {
  if (tail.length === 0 && head.prefixes.length === 0) return head.value;
  const pending: Pending[] = [];
  let current = pushPrefixes(context, pending, head);
  for (const [operator, operand] of tail) {
    const precedence = INFIX_PRECEDENCE[operator];
    pending.push({ precedence, operator, left: reduce(context, pending, current, precedence) });
    current = pushPrefixes(context, pending, operand);
  }
  return reduce(context, pending, current, 0);
}

function pushPrefixes(context: ParseContext, pending: Pending[], { prefixes, value }: Operand): Expression {
  for (const { operator, start } of prefixes) {
    const precedence = PREFIX_PRECEDENCE[operator];
    const previous = pending.at(-1);
    if (previous && previous.precedence > precedence) {
      const hint = `put it in parentheses: ${previous.operator} (${operator} …)`;
      context.fail(`"${operator}" cannot follow "${previous.operator}"`, { start, end: start + operator.length }, hint);
    }
    pending.push({ precedence, operator, start });
  }
  return value;
}

/** Applies the waiting operators that bind at least as tightly as `precedence`. */
function reduce(context: ParseContext, pending: Pending[], operand: Expression, precedence: number): Expression {
  let result = operand;
  for (let top = pending.at(-1); top && top.precedence >= precedence; top = pending.at(-1)) {
    pending.pop();
    result =
      "left" in top
        ? buildInfix(context, top.left, top.operator, result)
        : { type: "UnaryExpression", start: top.start, end: result.end, operator: top.operator, argument: result };
  }
  return result;
}

function buildInfix(context: ParseContext, left: Expression, operator: InfixOperator, right: Expression): Expression {
  const { start } = left;
  const { end } = right;
  if (operator === "and" || operator === "or") return { type: "LogicalExpression", start, end, operator, left, right };
  if (operator !== "|>") return { type: "BinaryExpression", start, end, operator, left, right };
  if (right.type === "CallExpression") return { type: "PipeExpression", start, end, argument: left, call: right };
  const hint = right.type === "Identifier" ? `write ${right.name}()` : undefined;
  return context.fail('expected a function call after "|>"', right, hint);
}

type Suffix = Pick<Range, "end"> &
  (
    | { readonly type: "Call"; readonly properties: readonly Property[] }
    | { readonly type: "Member"; readonly property: Identifier }
    | { readonly type: "Index"; readonly index: Expression }
  );

export function buildPostfix(primary: Expression, suffixes: readonly Suffix[]): Expression {
  return suffixes.reduce(applySuffix, primary);
}

function applySuffix(object: Expression, suffix: Suffix): Expression {
  const { start } = object;
  const { end } = suffix;
  if (suffix.type === "Call") {
    return { type: "CallExpression", start, end, callee: object, arguments: callArguments(suffix.properties) };
  }
  if (suffix.type === "Member") return { type: "MemberExpression", start, end, object, property: suffix.property };
  const { index } = suffix;
  if (index.type === "StringLiteral") return { type: "MemberExpression", start, end, object, property: index };
  return { type: "IndexExpression", start, end, array: object, index };
}

function callArguments(properties: readonly Property[]): CallExpression["arguments"] {
  if (properties.length === 0) return [];
  return [
    { type: "ObjectExpression", start: properties[0].start, end: properties[properties.length - 1].end, properties },
  ];
}

interface Branch {
  readonly start: number;
  readonly test: Expression;
  readonly consequent: Expression;
}

export function buildConditional(branches: readonly Branch[], otherwise: Expression): Expression {
  return branches.reduceRight<Expression>(
    (alternate, { start, test, consequent }) => ({
      type: "ConditionalExpression",
      start,
      end: otherwise.end,
      test,
      consequent,
      alternate,
    }),
    otherwise,
  );
}
