// Tests which show that work has been called off, and its outcome with it.
import ts from "typescript";
import { type Condition, consequences } from "../../flow/conditions.js";
import { meaningOf, predicateOf } from "../../flow/predicates.js";
import { ABANDONED } from "../../known/outcome-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import type { Project } from "../../program/project.js";
import { constantValueOf, isReassigned, type Variable, variableOf } from "../../program/symbols.js";
import { enclosingFunction, isAccess, lastName, unwrapAwait } from "../../program/syntax.js";

/** A React ref holds its value in `current`. */
const isRef = (read: ts.Expression): read is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(read) && read.name.text === "current";

/** `signal.aborted` or `!isMounted()`. */
function namesCancellation({ expression, holds }: Condition): boolean {
  const test = unwrapAwait(expression);
  const flag = ts.isCallExpression(test) ? test.expression : test;
  const words = wordsOf(lastName(isRef(flag) ? flag.expression : flag) ?? "");
  return holds ? words.some((word) => ABANDONED.has(word)) : words.includes("mounted");
}

/** A variable of the code around a function, which other code can change while the function waits. */
function outerVariable(project: Project, read: ts.Expression): Variable | undefined {
  const variable = variableOf(project, read);
  return variable &&
    isReassigned(project, variable) &&
    enclosingFunction(variable) !== enclosingFunction(read)
    ? variable
    : undefined;
}

/** `ticket !== latest`, where the function has drawn its ticket from that counter. */
function isOvertaken(project: Project, ticket: ts.Expression, counter: ts.Expression): boolean {
  const drawn = constantValueOf(project, ticket);
  const source = drawn && (ts.isPrefixUnaryExpression(drawn) ? drawn.operand : drawn);
  return (
    !!source &&
    meaningOf(project, source) === meaningOf(project, counter) &&
    (isAccess(counter) || !!outerVariable(project, counter))
  );
}

export function showsCancellation(project: Project, condition: Condition): boolean {
  if ([condition, ...consequences(condition)].some(namesCancellation)) return true;
  const predicate = predicateOf(condition);
  const { subject, holds } = predicate;
  if (predicate.kind === "equals")
    return (
      !holds &&
      (isOvertaken(project, subject, predicate.other) ||
        isOvertaken(project, predicate.other, subject))
    );
  // A clean-up has flipped the flag that its effect began with.
  const flag = predicate.kind === "truthy" ? outerVariable(project, subject) : undefined;
  const first = holds ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword;
  return !!flag && !!enclosingFunction(flag) && flag.initializer?.kind === first;
}
