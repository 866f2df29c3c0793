import { type Expression, type FunctionExpression, withoutParentheses } from "./ast.js";

/** The expression whose value a function returns. The type checker has made sure that a block ends in `return`. */
export function returnedExpression({ body }: FunctionExpression): Expression {
  if (body.type !== "Block") return withoutParentheses(body);
  const last = body.body.at(-1);
  if (last?.type !== "ReturnStatement") throw new Error("a function's block does not end in return");
  return withoutParentheses(last.argument);
}
