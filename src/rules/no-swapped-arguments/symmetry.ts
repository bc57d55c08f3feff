// Functions to which the order of two arguments makes no difference.
import ts from "typescript";
import { COMMUTATIVE_CALLS } from "../../known/language-names.js";
import { cached, type Project } from "../../program/project.js";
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

/** The `b` for the `a` of `Math.min(a.line, b.line)`. */
function twinsOf(name: ts.Identifier): string[] {
  let operand: ts.Node = name;
  while (isAccess(operand.parent) && operand.parent.expression === operand)
    operand = operand.parent;
  const members = operand.getText().slice(name.getWidth());
  return commutingOperands(operand.parent)
    .map((each) => each.getText())
    .filter((text) => text.endsWith(members))
    .map((text) => text.slice(0, text.length - members.length));
}

/** The names that stand beside every use of a parameter. A parameter property is also used by being stored. */
const partnersOf = cached((project, parameter: ts.ParameterDeclaration): readonly string[] => {
  if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) return [];
  const [first = [], ...others] = referencesTo(project, parameter).map(twinsOf);
  return first.filter((name) => others.every((twins) => twins.includes(name)));
});

export function isSymmetricIn(
  project: Project,
  fn: FunctionNode,
  [first, second]: readonly [string, string],
): boolean {
  const alwaysMeets = (own: string, other: string): boolean => {
    const parameter = fn.parameters.find((each) => nameOf(each) === own);
    return !!parameter && partnersOf(project, parameter).includes(other);
  };
  return alwaysMeets(first, second) && alwaysMeets(second, first);
}
