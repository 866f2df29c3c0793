import { pastLimit } from "../diagnostics/pastLimit.js";
import { resolve, type Type, type TypeVariable } from "./type.js";
import { TypeFault } from "./typeFault.js";

const PARTS_PER_LEVEL_OF_DEPTH = 100;
const WALKS_OF_LARGEST_TYPE = 200;
const STEPS_PER_EXPRESSION = 200;

export class LimitFault extends TypeFault {}

/**
 * Bounds inference, since a few lines can describe a type of 2^60 parts. One limit, the size of a type, also scales
 * how deep a type may nest and how much work all types together may take.
 */
export class Budget {
  readonly #maxDepth: number;
  #stepsLeft: number;
  #partsLeft = 0;

  constructor(private readonly typeSize: number) {
    this.#maxDepth = Math.max(typeSize / PARTS_PER_LEVEL_OF_DEPTH, 50);
    this.#stepsLeft = typeSize * WALKS_OF_LARGEST_TYPE;
  }

  /** A longer script earns more work, so that sheer length never meets the limit. */
  earn(): void {
    this.#stepsLeft += STEPS_PER_EXPRESSION;
  }

  startWalk(): void {
    this.#partsLeft = this.typeSize;
  }

  /** Counts one part of the type being walked. */
  visit(depth: number): void {
    if (--this.#partsLeft < 0) this.#exceeded("a type here is too large");
    if (depth > this.#maxDepth) this.#exceeded("a type here is nested too deeply");
    this.spend(1);
  }

  spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft < 0) this.#exceeded("the types here take too long to infer");
  }

  #exceeded(cause: string): never {
    const { message, hint } = pastLimit(`${cause} for`, "typeSize", this.typeSize);
    throw new LimitFault(message, undefined, hint);
  }
}

/** Calls `action` at each occurrence of an unknown type, and holds the whole type to the budget's limits. */
export function forEachVariable(root: Type, budget: Budget, action: (variable: TypeVariable) => void): void {
  budget.startWalk();
  walkVariables(root, 0, budget, action);
}

function walkVariables(part: Type, depth: number, budget: Budget, action: (variable: TypeVariable) => void): void {
  let type = resolve(part);
  // A loop, since a record's chain of extensions can be thousands long.
  while (type.tag === "record") {
    budget.visit(depth);
    for (const field of type.fields) {
      if (typeof field.label !== "string") walkVariables(field.label, depth + 1, budget, action);
      walkVariables(field.type, depth + 1, budget, action);
    }
    if (!type.rest) return;
    type = resolve(type.rest);
  }
  budget.visit(depth);
  if (type.tag === "variable") {
    action(type);
  } else if (type.tag === "function") {
    for (const parameter of type.parameters) walkVariables(parameter.type, depth + 1, budget, action);
    walkVariables(type.result, depth + 1, budget, action);
  } else if (type.tag === "dictionary") {
    walkVariables(type.key, depth + 1, budget, action);
    walkVariables(type.value, depth + 1, budget, action);
  } else if ("element" in type) {
    walkVariables(type.element, depth + 1, budget, action);
  }
}
