// An outcome that is tested for one code out of any number, so that other failures pass for a success.
import ts from "typescript";
import { consequences, ifTesting } from "../../flow/conditions.js";
import { exitsOf } from "../../flow/exits.js";
import { predicateOf } from "../../flow/predicates.js";
import { cached, type Project } from "../../program/project.js";
import { pathTo } from "../../program/surroundings.js";
import { variableOf } from "../../program/symbols.js";
import {
  type Access,
  accessedName,
  destructuredKey,
  isAccess,
  lastName,
  rootOf,
} from "../../program/syntax.js";
import { actionAfter } from "../../program/temporaries.js";
import { hasFlag, presentMembers, propertyType } from "../../program/types.js";
import type { Holding } from "./outcome-variables.js";

/** The members that an `if` compares with a literal before it leaves. */
const codesDemandedBy = cached((project, test: ts.IfStatement): readonly Access[] => {
  if (!actionAfter(test) || !exitsOf(project, test.thenStatement)) return [];
  return consequences({ expression: test.expression, holds: true })
    .map(predicateOf)
    .filter(
      (claim) => claim.kind === "equals" && claim.holds && ts.isLiteralExpression(claim.other),
    )
    .map(({ subject }) => subject)
    .filter(isAccess);
});

/** Several errors, or a closed set of codes, are for `exhaustive-error-handling`. */
function isOpenCode(
  project: Project,
  [error, ...others]: readonly ts.Type[],
  code: Access,
): boolean {
  const type =
    error && others.length === 0
      ? propertyType(project, error, accessedName(code) ?? "")
      : undefined;
  return (
    !!type &&
    presentMembers(type).some((each) => hasFlag(each, ts.TypeFlags.String | ts.TypeFlags.Number))
  );
}

const ifRunning = (branch: ts.Node): ts.IfStatement | undefined =>
  ts.isIfStatement(branch.parent) && branch.parent.thenStatement === branch
    ? branch.parent
    : undefined;

export function testsOnlyCodes(
  project: Project,
  { outcome, verdicts }: Holding,
  looks: readonly ts.Identifier[],
): boolean {
  const { errors, union } = outcome;
  const variables = new Set(looks.map((look) => variableOf(project, look)));
  const isCodeOfIt = (code: Access): boolean => {
    const variable = variableOf(project, rootOf(code));
    const isPart = !!variable && ts.isBindingElement(variable) && verdicts.includes(variable);
    const slot = isPart ? destructuredKey(variable) : lastName(code.expression);
    return variables.has(variable) && slot === union.errorSlot && isOpenCode(project, errors, code);
  };
  return (
    union.errorSlot !== undefined &&
    looks.every((look) =>
      [ifTesting(look), ...pathTo(look).map(ifRunning)].some(
        (test) => test && codesDemandedBy(project, test).some(isCodeOfIt),
      ),
    )
  );
}
