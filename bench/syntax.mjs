// Small questions about TypeScript's syntax tree. The checks share no code with what they check.
import ts from "typescript";

/** `root` and everything in it that passes `test`. */
export function findAll(root, test) {
  const found = [];
  const visit = (node) => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  if (root) visit(root);
  return found;
}

export const usesOf = (name, root) =>
  findAll(
    root,
    (node) =>
      ts.isIdentifier(node) &&
      node.text === name &&
      (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent)),
  );

export const contains = (outer, inner) => outer.pos <= inner.pos && inner.end <= outer.end;

export const scopeOf = (node) =>
  ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();

export const hasModifier = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;

export const isMethodCall = (node) =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);

export const isAssignment = (node) =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/** The last name in `a`, `a.b` or `this.#b`. */
export function lastName(node) {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

export const plainName = (name) => name.replace(/[_#$]/g, "").toLowerCase();

/** The method calls of a chain, first to last, and the expression that it starts from. */
export function chainOf(expression) {
  const calls = [];
  let root = expression;
  for (; isMethodCall(root); root = root.expression.expression) calls.unshift(root);
  return { root, calls };
}

/** The statement that evaluates `node`, if others can be put beside it. */
export function statementOf(node) {
  const found = ts.findAncestor(node, (at) => ts.isStatement(at) || ts.isFunctionLike(at));
  const isSimple =
    found &&
    (ts.isVariableStatement(found) ||
      ts.isExpressionStatement(found) ||
      ts.isReturnStatement(found));
  return isSimple && found.parent.statements ? found : undefined;
}

export function linesOf(node) {
  const lineAt = (position) =>
    node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1;
  return [lineAt(node.getStart()), lineAt(node.end)];
}

/** The node's code without comments or line breaks. */
export const oneLine = (node) =>
  ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s*\n\s*/g, " ");

export const replace = (node, text) => ({ range: [node.getStart(), node.end], text });

export const insertBefore = (node, text) => ({ range: [node.getStart(), node.getStart()], text });

/** Removes the node, or its end from `start`, and keeps the line breaks so that no line moves. */
export const erase = (node, start = node.getStart()) => ({
  range: [start, node.end],
  text: node
    .getSourceFile()
    .text.slice(start, node.end)
    .replace(/[^\r\n]/g, ""),
});
