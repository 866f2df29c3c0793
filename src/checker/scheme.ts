// Let-polymorphism by levels (Rémy 1992). A variable remembers how many bindings deep it was made, and unification
// lowers that when the variable becomes reachable from further out. So what is still deeper than a binding once its
// value has been inferred belongs to that binding alone, and each use of the name gets fresh copies of it.

import type { Budget } from "./budget.js";
import { forEachVariable } from "./budget.js";
import { type Field, flatten, newVariable, recordType, resolve, type Type, type TypeVariable } from "./type.js";

/** The level of a signature's variables: deeper than any binding. */
export const GENERIC_LEVEL = 1 << 29;

/** Copying keeps memory, so it is dearer than looking. */
const STEPS_PER_COPY = 8;

export interface Scheme {
  readonly type: Type;
  /** Variables deeper than this are generic. Absent where there are none, so that the type is used as it is. */
  readonly genericAbove?: number;
}

export function generalise(type: Type, level: number, budget: Budget): Scheme {
  let isGeneric = false;
  forEachVariable(type, budget, (variable) => {
    if (variable.level > level) isGeneric = true;
  });
  return isGeneric ? { type, genericAbove: level } : { type };
}

/** The scheme's type with fresh variables of `level`. Parts with no generic variable are shared, not copied. */
export function instantiate({ type, genericAbove }: Scheme, level: number, budget: Budget): Type {
  if (genericAbove === undefined) return type;
  budget.startWalk();
  return new Instantiation(genericAbove, level, budget).copy(type, 0);
}

class Instantiation {
  readonly #copies = new Map<TypeVariable, TypeVariable>();
  /** Rises with each generic variable met, which tells whether a part held any. */
  #replaced = 0;

  constructor(
    private readonly genericAbove: number,
    private readonly level: number,
    private readonly budget: Budget,
  ) {}

  copy(part: Type, depth: number): Type {
    const type = resolve(part);
    this.budget.visit(depth);
    if (type.tag === "basic") return type;
    const before = this.#replaced;
    const copied = this.#rebuild(type, depth + 1);
    if (this.#replaced === before) return type;
    this.budget.spend(STEPS_PER_COPY);
    return copied;
  }

  #rebuild(type: Type, depth: number): Type {
    switch (type.tag) {
      case "variable":
        return type.level > this.genericAbove ? this.#replace(type) : type;
      case "array":
      case "stream":
      case "vector":
        return { tag: type.tag, element: this.copy(type.element, depth) };
      case "dictionary":
        return { tag: "dictionary", key: this.copy(type.key, depth), value: this.copy(type.value, depth) };
      case "function": {
        const parameters = type.parameters.map((parameter) => {
          const copied = this.copy(parameter.type, depth);
          return copied === parameter.type ? parameter : { ...parameter, type: copied };
        });
        return { tag: "function", parameters, result: this.copy(type.result, depth) };
      }
      case "record": {
        const { fields, rest } = flatten(type);
        const copied = fields.map((field) => this.#copyField(field, depth));
        return recordType(copied, rest && this.copy(rest, depth));
      }
      default:
        return type;
    }
  }

  #copyField(field: Field, depth: number): Field {
    const label = typeof field.label === "string" ? field.label : this.copy(field.label, depth);
    const type = this.copy(field.type, depth);
    return label === field.label && type === field.type ? field : { label, type };
  }

  #replace(variable: TypeVariable): TypeVariable {
    this.#replaced++;
    let copy = this.#copies.get(variable);
    if (!copy) {
      copy = newVariable(this.level, variable.kinds);
      this.#copies.set(variable, copy);
    }
    return copy;
  }
}
