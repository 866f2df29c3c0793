import type { BinaryOperator, UnaryOperator } from "./ast.js";

export type InfixOperator = BinaryOperator | "and" | "or" | "|>";

/** How tightly each operator binds. All of them associate to the left, even `^`. */
export const INFIX_PRECEDENCE: Readonly<Record<InfixOperator, number>> = {
  or: 1,
  and: 2,
  "==": 4,
  "!=": 4,
  "<": 4,
  "<=": 4,
  ">": 4,
  ">=": 4,
  "=~": 4,
  "!~": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "%": 6,
  "^": 7,
  "|>": 8,
};

export const PREFIX_PRECEDENCE: Readonly<Record<UnaryOperator, number>> = { not: 3, exists: 3, "+": 9, "-": 9 };
