import type { Node } from "./ast.js";
import { fieldOf, isNode, NODE_FIELDS } from "./nodeFields.js";

/** Called for each node, with its parent and its distance from the root. Returning `false` skips its children. */
export type Visitor = (node: Node, parent: Node | undefined, depth: number) => unknown;

/** Visits a node and all below it, parents first, in source order. It uses no recursion, so any depth is safe. */
export function walk(root: Node, visitor: Visitor): void {
  const pending: [node: Node, parent: Node | undefined, depth: number][] = [[root, undefined, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent, depth] = next;
    if (visitor(node, parent, depth) === false) continue;
    const fields = NODE_FIELDS[node.type];
    for (let i = fields.length - 1; i >= 0; i--) {
      const value = fieldOf(node, fields[i]);
      if (isNode(value)) pending.push([value, node, depth + 1]);
      if (!Array.isArray(value)) continue;
      for (let j = value.length - 1; j >= 0; j--) {
        if (isNode(value[j])) pending.push([value[j], node, depth + 1]);
      }
    }
  }
}
