// Which fields a function fills, and from what.
import ts from "typescript";
import { cachedBySyntax } from "../program/project.js";
import {
  accessedName,
  type FunctionNode,
  hasOperator,
  isAccess,
  isThis,
  nameOf,
  ownNodes,
  unwrap,
} from "../program/syntax.js";

export interface FieldStore {
  readonly field: string;
  /** The assignment, or the parameter property. */
  readonly at: ts.BinaryExpression | ts.ParameterDeclaration;
  /** What is stored. For a parameter property it is the parameter's name. */
  readonly value: ts.Expression;
}

const ownFieldIn = (target: ts.Expression): string | undefined =>
  isAccess(target) && isThis(unwrap(target.expression)) ? accessedName(target) : undefined;

/** The plain assignments to `this.field` in a function, and its parameter properties. */
export const storesIn = cachedBySyntax((fn: FunctionNode): readonly FieldStore[] =>
  ownNodes(fn).flatMap((at): FieldStore[] => {
    if (ts.isParameter(at) && ts.isParameterPropertyDeclaration(at, fn)) {
      return [{ field: nameOf(at) ?? "", at, value: at.name }];
    }
    if (!hasOperator(at, ts.SyntaxKind.EqualsToken)) return [];
    const field = ownFieldIn(at.left);
    return field === undefined ? [] : [{ field, at, value: at.right }];
  }),
);

/** The plain assignments to `this.holder.member`, each under that dotted name. */
export const memberStoresIn = cachedBySyntax((fn: FunctionNode): readonly FieldStore[] =>
  ownNodes(fn).flatMap((at): FieldStore[] => {
    if (!hasOperator(at, ts.SyntaxKind.EqualsToken) || !isAccess(at.left)) return [];
    const [holder, member] = [ownFieldIn(at.left.expression), accessedName(at.left)];
    return holder === undefined || member === undefined
      ? []
      : [{ field: `${holder}.${member}`, at, value: at.right }];
  }),
);
