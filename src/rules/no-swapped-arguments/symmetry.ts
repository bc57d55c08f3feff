// Functions to which the order of two arguments makes no difference.
import ts from "typescript";
import { COMMUTATIVE_CALLS } from "../../known/language-names.js";
import type { Project } from "../../program/project.js";
import { referencesTo } from "../../program/symbols.js";
import {
  calleeName,
  type FunctionNode,
  hasOperator,
  isAccess,
  nameOf,
} from "../../program/syntax.js";

const Kind = ts.SyntaxKind;

/** The operands of an operation that gives the same in any order. `+` may join text. */
function commutingOperands(node: ts.Node): readonly ts.Expression[] {
  if (ts.isCallExpression(node))
    return COMMUTATIVE_CALLS.has(calleeName(node)) ? node.arguments : [];
  return hasOperator(
    node,
    Kind.AsteriskToken,
    Kind.EqualsEqualsEqualsToken,
    Kind.ExclamationEqualsEqualsToken,
  )
    ? [node.left, node.right]
    : [];
}

/** `a.line` in `Math.min(a.line, b.line)`, where `other` is `b`. */
function standsBesideTwin(name: ts.Identifier, other: string): boolean {
  let operand: ts.Node = name;
  while (isAccess(operand.parent) && operand.parent.expression === operand)
    operand = operand.parent;
  const twin = other + operand.getText().slice(name.getWidth());
  return commutingOperands(operand.parent).some((each) => each.getText() === twin);
}

export function isSymmetricIn(
  project: Project,
  fn: FunctionNode,
  [first, second]: readonly [string, string],
): boolean {
  const alwaysMeets = (own: string, other: string): boolean => {
    const parameter = fn.parameters.find((each) => nameOf(each) === own);
    // A parameter property is used by being stored.
    const uses =
      parameter && !ts.isParameterPropertyDeclaration(parameter, fn)
        ? referencesTo(project, parameter)
        : [];
    return uses.length > 0 && uses.every((use) => standsBesideTwin(use, other));
  };
  return alwaysMeets(first, second) && alwaysMeets(second, first);
}
