import { type Expression, keyName, type ObjectExpression, propertyValue } from "../syntax/ast.js";
import { FluxError } from "../values/fluxError.js";
import { natureOf } from "../values/nature.js";
import { quote } from "../values/quote.js";
import { FluxRecord, Shape } from "../values/record.js";
import { Null, type Value } from "../values/value.js";
import type { Compile } from "./compileExpression.js";
import type { Evaluate, Frame, Scope } from "./scope.js";

export interface CompiledField {
  readonly label: string;
  readonly node: Expression;
  readonly evaluate: Evaluate;
}

export function compileFields(node: ObjectExpression, scope: Scope, compile: Compile): CompiledField[] {
  return node.properties.map((property) => {
    const value = propertyValue(property);
    return { label: keyName(property.key), node: value, evaluate: compile(value, scope) };
  });
}

/** A record made by this literal: its shape, and where each field goes. */
interface Layout {
  readonly base: Shape;
  readonly shape: Shape;
  readonly slots: readonly number[];
}

const NO_LABELS = new Shape([]);
/** Up to here, searching the list costs less than making a set. */
const FEW_LABELS = 16;

export function compileRecord(
  node: ObjectExpression,
  scope: Scope,
  compile: Compile,
  fields: readonly CompiledField[] = compileFields(node, scope, compile),
): Evaluate {
  const base = node.with && compile(node.with, scope);
  const labels = fields.map(({ label }) => label);
  const repeated = firstRepeated(labels);
  let layout: Layout | undefined;

  const baseOf = (frame: Frame): FluxRecord | undefined => {
    const value = base?.(frame);
    if (value === undefined || value instanceof FluxRecord) return value;
    const message =
      value instanceof Null
        ? 'null value on left hand side of "with" in record literal'
        : `value on left hand side of "with" in record literal has type ${natureOf(value)}; expected record`;
    throw new FluxError(message).at(scope.site(node));
  };

  return (frame) => {
    if (repeated !== undefined && !base && scope.runtime.mode === "script") {
      throw new FluxError(`duplicate key in object: ${quote(repeated)}`).at(scope.site(node));
    }
    const record = baseOf(frame);
    const baseShape = record?.shape ?? NO_LABELS;
    if (layout?.base !== baseShape) layout = layOut(baseShape, labels, repeated === undefined);
    const { shape, slots } = layout;
    const values = new Array<Value>(shape.labels.length);
    if (record) for (let i = 0; i < baseShape.labels.length; i++) values[i] = record.at(i);
    for (let i = 0; i < fields.length; i++) values[slots[i]] = fields[i].evaluate(frame);
    return new FluxRecord(shape, values);
  };
}

function layOut(base: Shape, labels: readonly string[], areDistinct: boolean): Layout {
  if (base === NO_LABELS && areDistinct)
    return { base, shape: new Shape(labels), slots: labels.map((_, slot) => slot) };
  const shape = new Shape([...new Set([...base.labels, ...labels])]);
  // Keeping the shape when no label is new spares later lookups, as when `reduce` feeds a record back in.
  const reused = shape.labels.length === base.labels.length ? base : shape;
  return { base, shape: reused, slots: labels.map((label) => reused.indexOf(label)) };
}

export function firstRepeated(labels: readonly string[]): string | undefined {
  if (labels.length <= FEW_LABELS) return labels.find((label, index) => labels.indexOf(label) < index);
  const seen = new Set<string>();
  return labels.find((label) => seen.size === seen.add(label).size);
}
