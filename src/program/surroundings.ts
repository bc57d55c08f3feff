// What stands around a node: its ancestors, its loop, its `catch` and its neighbours.
import ts from "typescript";
import { countWhile, isFunction } from "./syntax.js";

/** `node` and its ancestors, up to its function or `boundary`. */
export function pathTo(node: ts.Node, boundary?: ts.Node): ts.Node[] {
  const path: ts.Node[] = [];
  for (let inner = node; inner !== boundary && !ts.isSourceFile(inner); inner = inner.parent) {
    if (!boundary && inner !== node && isFunction(inner)) break;
    path.push(inner);
  }
  return path;
}

/** The nearest loop around a node, in its own function. */
export function enclosingLoop(node: ts.Node): ts.IterationStatement | undefined {
  return pathTo(node).find((outer) => ts.isIterationStatement(outer, false));
}

/** Whether a `catch` on the path takes what is thrown at its start. */
export function isCaught(path: readonly ts.Node[]): boolean {
  return !!catchAround(path);
}

/** The nearest `catch` whose `try` block is on a path. */
export function catchAround(path: readonly ts.Node[]): ts.CatchClause | undefined {
  for (const node of path) {
    const { parent } = node;
    if (ts.isTryStatement(parent) && parent.tryBlock === node && parent.catchClause)
      return parent.catchClause;
  }
  return undefined;
}

export function siblingsOf(node: ts.Node): readonly ts.Statement[] {
  const { parent } = node;
  const isList =
    ts.isBlock(parent) ||
    ts.isSourceFile(parent) ||
    ts.isCaseClause(parent) ||
    ts.isDefaultClause(parent);
  return isList && ts.isStatement(node) ? parent.statements : [];
}

function neighbourOf(node: ts.Node, offset: number): ts.Statement | undefined {
  const statement = ts.findAncestor(node, ts.isStatement);
  const siblings = statement ? siblingsOf(statement) : [];
  return statement && siblings[countWhile(siblings, ({ pos }) => pos < statement.pos) + offset];
}

/** The statement that follows the one in which a node stands. */
export const statementAfter = (node: ts.Node): ts.Statement | undefined => neighbourOf(node, 1);

export const statementBefore = (node: ts.Node): ts.Statement | undefined => neighbourOf(node, -1);

export function isFinallyBlock(
  node: ts.Node,
): node is ts.Block & { readonly parent: ts.TryStatement } {
  return ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
}
