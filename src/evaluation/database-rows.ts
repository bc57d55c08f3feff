// Values that come back from the program's own database, and were checked on their way in.
import ts from "typescript";
import { inputsIn } from "../construction/inputs.js";
import {
  EVENT_APPLIERS,
  FOREIGN_ROWS,
  REHYDRATORS,
  ROW_LOOKUPS,
  ROWS,
} from "../known/validation-names.js";
import { wordsOf } from "../known/vocabulary.js";
import type { Project } from "../program/project.js";
import {
  isVariable,
  onlyValueOf,
  resolved,
  type Variable,
  variableOf,
} from "../program/symbols.js";
import {
  calleeName,
  contains,
  hasOperator,
  isAccess,
  isFunction,
  isMethodCall,
  nameOf,
  unwrap,
  unwrapAwait,
} from "../program/syntax.js";
import { isKnown } from "./verdicts.js";

/** `UserRow` or `AccountRecord`. A bare `Record` is TypeScript's, and a `CsvRow` is anyone's. */
function isRowName(name: string): boolean {
  const words = wordsOf(name);
  return (
    words.length > 1 &&
    ROWS.has(words.at(-1) ?? "") &&
    !words.some((word) => FOREIGN_ROWS.has(word))
  );
}

function isRow(project: Project, holder: ts.Expression | Variable): boolean {
  const variable = isVariable(holder) ? holder : variableOf(project, holder);
  const annotation = variable && !ts.isBindingElement(variable) ? variable.type : undefined;
  const type = project.checker.getTypeAtLocation(holder).getNonNullableType();
  // An alias of a computed type, such as an ORM's, has its name only where it is spelled.
  const spelled = annotation && ts.isTypeReferenceNode(annotation) && annotation.typeName.getText();
  return (
    [spelled, type.aliasSymbol?.name, type.getSymbol()?.name].some(
      (name) => !!name && isRowName(name),
    ) ||
    (!!variable && (isLookedUp(project, variable) || isAppliedEvent(variable)))
  );
}

function isLookedUp(project: Project, variable: Variable): boolean {
  const value = onlyValueOf(project, variable);
  const lookup = value && unwrapAwait(value);
  return !!lookup && isMethodCall(lookup) && ROW_LOOKUPS.has(calleeName(lookup));
}

/** An event tells what has happened, and was checked before it was raised. */
function isAppliedEvent(variable: Variable): boolean {
  return (
    ts.isMethodDeclaration(variable.parent) &&
    nameOf(variable) === "event" &&
    EVENT_APPLIERS.has(nameOf(variable.parent))
  );
}

/** Whether a value is a column of a row, or part of what a mapper such as `toDomain` is given. */
export function isStored(project: Project, expression: ts.Expression): boolean {
  const value = resolved(project, expression);
  if (hasOperator(value, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken))
    return isStored(project, value.left) && isKnown(project, value.right);
  const fn = ts.findAncestor(value, (node) => isFunction(node) && REHYDRATORS.has(nameOf(node)));
  // The parameter of a callback inside it is an element of what it was given.
  if (
    fn &&
    inputsIn(project, [value]).some(({ root }) => ts.isParameter(root) && contains(fn, root))
  )
    return true;
  if (isAccess(value))
    return isRow(project, unwrap(value.expression)) || isStored(project, value.expression);
  const variable = variableOf(project, value);
  const source = variable && ts.isBindingElement(variable) ? variable.parent.parent : undefined;
  return !!source && isRow(project, source);
}
