// An outcome that is tested for one code out of any number, so that other failures pass for a success.
import ts from "typescript";
import { consequences, pathTo, statementAfter } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { predicateOf } from "../../flow/predicates.js";
import { cached, type Project } from "../../program/project.js";
import { variableOf } from "../../program/symbols.js";
import { destructuredKey, isAccess, lastName, rootOf, unwrap } from "../../program/syntax.js";
import { hasFlag, presentMembers } from "../../program/types.js";
import type { Holding } from "./outcome-variables.js";

/** The text or number that an `if` demands of an error before it leaves. */
const codeDemandedBy = cached((project, test: ts.IfStatement): ts.Expression | undefined => {
  if (test.elseStatement || !statementAfter(test) || !exitsOf(project, test.thenStatement))
    return undefined;
  return consequences({ expression: test.expression, holds: true })
    .map(predicateOf)
    .find((predicate) => {
      if (
        predicate.kind !== "equals" ||
        !predicate.holds ||
        !ts.isLiteralExpression(predicate.other)
      )
        return false;
      // A closed set of codes is for `exhaustive-error-handling`.
      return (
        isAccess(predicate.subject) &&
        presentMembers(project.checker.getTypeAtLocation(predicate.subject)).some((type) =>
          hasFlag(type, ts.TypeFlags.String | ts.TypeFlags.Number),
        )
      );
    })?.subject;
});

export function testsOnlyCodes(
  project: Project,
  { outcome, verdicts }: Holding,
  looks: readonly ts.Identifier[],
): boolean {
  const { errorSlot } = outcome.union;
  // Errors that can be told apart otherwise are that rule's too.
  if (errorSlot === undefined || outcome.errors.length !== 1) return false;
  const variables = new Set(looks.map((look) => variableOf(project, look)));
  const isCodeOfIt = (code: ts.Expression): boolean => {
    const variable = variableOf(project, rootOf(code));
    const error = isAccess(code) ? unwrap(code.expression) : code;
    const slot =
      variable && verdicts.includes(variable) && ts.isBindingElement(variable)
        ? destructuredKey(variable)
        : lastName(error);
    return variables.has(variable) && slot === errorSlot;
  };
  return looks.every((look) =>
    pathTo(look)
      .filter(ts.isIfStatement)
      .flatMap((test) => codeDemandedBy(project, test) ?? [])
      .some(isCodeOfIt),
  );
}
