// Lazy values that a statement only names: `await migrate`, or `mail.flush` without its `yield*`.
import ts from "typescript";
import { factsOfType } from "../../flow/callees.js";
import { unrunBy } from "../../flow/unrun-work.js";
import { useOf } from "../../flow/uses.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, type Project } from "../../program/project.js";
import { onlyValueOf, resolved, type Variable, variableOf } from "../../program/symbols.js";
import { enclosingFunction, isAccess, unwrap, unwrapAwait } from "../../program/syntax.js";
import { hasMember } from "../../program/types.js";

const isReportedWhereMade = cached((project, variable: Variable): boolean => {
  const value = variable.initializer ?? onlyValueOf(project, variable);
  const made = value && unwrap(value);
  return (
    !!made &&
    (ts.isCallExpression(made) || ts.isTaggedTemplateExpression(made)) &&
    !!unrunBy(project, made)
  );
});

export function idleNameIn(
  project: Project,
  statement: ts.ExpressionStatement,
): { name: ts.Expression; runner: string } | undefined {
  const name = unwrapAwait(statement.expression);
  if (!ts.isIdentifier(name) && !isAccess(name)) return undefined;
  // Elsewhere a bare name is there for a test of its type, or for a framework to track.
  const isStep = name === statement.expression && !!enclosingFunction(name)?.asteriskToken;
  if (!isStep && !useOf(name).awaited) return undefined;
  // The checker would recurse through every alias.
  const type = declaredTypeOf(project, resolved(project, name));
  const runner = factsOfType(project, type).lazy;
  if (!runner || hasMember(type, "then")) return undefined;
  const variable = variableOf(project, name);
  return variable && isReportedWhereMade(project, variable) ? undefined : { name, runner };
}
