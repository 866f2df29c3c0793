import type { Node } from "./ast.js";
import { fieldOf, isNode, NODE_FIELDS } from "./nodeFields.js";

/** Called for each node, with its parent and its distance from the root. Returning `false` skips its children. */
export type Visitor = (node: Node, parent: Node | undefined, depth: number) => unknown;

/** Visits a node and all below it, parents first, in source order. It uses no recursion, so any depth is safe. */
export function walk(root: Node, visitor: Visitor): void {
  const pending: { node: Node; parent?: Node; depth: number }[] = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, parent, depth } = next;
    if (visitor(node, parent, depth) === false) continue;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push({ node: children[i], parent: node, depth: depth + 1 });
  }
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field in NODE_FIELDS[node.type]) {
    const value = fieldOf(node, field);
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}
