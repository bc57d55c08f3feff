// The parts of a file that the analyses start from, found in one walk.
import ts from "typescript";
import { cachedBySyntax } from "./project.js";
import {
  calleeName,
  type FunctionNode,
  hasOperator,
  type Invocation,
  isFunction,
  isMethodCall,
} from "./syntax.js";

export type Member = ts.NamedDeclaration;

/** Each list is in no particular order. */
export interface Outline {
  /** Whatever `a.b` can refer to. */
  readonly members: Member[];
  readonly classes: ts.ClassLikeDeclaration[];
  readonly functions: FunctionNode[];
  /** The left sides of `instanceof`. */
  readonly tested: ts.Expression[];
  readonly actions: (Invocation | ts.AwaitExpression)[];
}

function isMember(node: ts.Node): node is Member {
  switch (node.kind) {
    case ts.SyntaxKind.MethodDeclaration:
    case ts.SyntaxKind.MethodSignature:
    case ts.SyntaxKind.PropertyDeclaration:
    case ts.SyntaxKind.PropertySignature:
    case ts.SyntaxKind.GetAccessor:
    case ts.SyntaxKind.SetAccessor:
    case ts.SyntaxKind.FunctionDeclaration:
    case ts.SyntaxKind.ExportSpecifier:
    case ts.SyntaxKind.PropertyAssignment:
    case ts.SyntaxKind.ShorthandPropertyAssignment:
      return true;
    case ts.SyntaxKind.Parameter:
      return ts.isParameterPropertyDeclaration(node, node.parent);
    case ts.SyntaxKind.VariableDeclaration:
      return (
        ts.isSourceFile(node.parent.parent.parent) || ts.isModuleBlock(node.parent.parent.parent)
      );
    default:
      return false;
  }
}

export const outlineOf = cachedBySyntax((file: ts.SourceFile): Outline => {
  const outline: Outline = { members: [], classes: [], functions: [], tested: [], actions: [] };
  const pending: ts.Node[] = [file];

  function visit(node: ts.Node): void {
    const { kind } = node;
    if (kind <= ts.SyntaxKind.LastToken || kind === ts.SyntaxKind.ImportDeclaration) return;

    if (isFunction(node)) outline.functions.push(node);
    if (isMember(node)) {
      outline.members.push(node);
    } else if (kind === ts.SyntaxKind.ClassDeclaration || kind === ts.SyntaxKind.ClassExpression) {
      outline.classes.push(node as ts.ClassLikeDeclaration);
    } else if (
      kind === ts.SyntaxKind.CallExpression ||
      kind === ts.SyntaxKind.NewExpression ||
      kind === ts.SyntaxKind.AwaitExpression
    ) {
      outline.actions.push(node as Invocation | ts.AwaitExpression);
    } else if (hasOperator(node, ts.SyntaxKind.InstanceOfKeyword)) {
      outline.tested.push(node.left);
    }
    pending.push(node);
  }
  for (let node = pending.pop(); node; node = pending.pop()) ts.forEachChild(node, visit);
  return outline;
});

export const methodsCalledIn = cachedBySyntax(
  (file: ts.SourceFile): ReadonlySet<string> =>
    new Set(outlineOf(file).actions.filter(isMethodCall).map(calleeName)),
);
