// Which errors a handler passes on.
import ts from "typescript";
import { discriminationOf, passes, taggedOperand } from "../../errors/error-tests.js";
import {
  behindName,
  casesOf,
  type Condition,
  conditionsAt,
  consequences,
} from "../../flow/conditions.js";
import { useOf } from "../../flow/uses.js";
import { calledFunction } from "../../program/calls.js";
import { cached, type Project } from "../../program/project.js";
import { isRejection } from "../../program/promises.js";
import { isReference } from "../../program/references.js";
import { pathTo } from "../../program/surroundings.js";
import { isReassigned, referencesTo, type Variable, variableOf } from "../../program/symbols.js";
import { callTaking, descendants, isInvocation, ownNodes, wrapped } from "../../program/syntax.js";

/** Whether a condition lets an error through, as far as is known. */
type Gate = (error: ts.Type) => boolean;

interface Rethrow {
  readonly at: ts.Node;
  readonly clauses: readonly ts.CaseOrDefaultClause[];
  /** The ways in which it is reached, each with the tests of the caught variable on it. */
  readonly ways: readonly (readonly Gate[])[];
}

function gateOf(
  project: Project,
  { expression, holds }: Condition,
  caught: Variable,
): Gate | undefined {
  if (
    !descendants(expression).some(
      (node) => isReference(node) && variableOf(project, node) === caught,
    )
  )
    return undefined;
  const test = discriminationOf(expression);
  const tagged = test && taggedOperand(project, test.operand);
  if (!test || variableOf(project, tagged?.owner ?? test.operand) !== caught) return () => false;
  return (error) => passes(project, error, test, tagged?.tag) === holds;
}

/** Whether a `switch` over a tag of the caught variable is sure to pick this clause for this error. */
function isChosen(
  project: Project,
  clause: ts.CaseOrDefaultClause,
  caught: Variable,
  error: ts.Type,
): boolean {
  const { expression: operand, caseBlock } = clause.parent.parent;
  const tagged = taggedOperand(project, operand);
  if (!tagged || variableOf(project, tagged.owner) !== caught) return false;
  const matches = ({ expression: against }: ts.CaseClause): boolean | undefined =>
    passes(project, error, { operand, against, kind: "literal", matchesWhen: true }, tagged.tag);
  return ts.isCaseClause(clause)
    ? matches(clause) === true
    : caseBlock.clauses.filter(ts.isCaseClause).every((each) => matches(each) === false);
}

const rethrowsIn = cached((project, caught: Variable): readonly Rethrow[] =>
  referencesTo(project, caught)
    .map((name) => wrapped(name).parent)
    .filter(
      (parent) =>
        ts.isThrowStatement(parent) ||
        (ts.isCallExpression(parent) && isRejection(project, parent)),
    )
    .map((at) => {
      const conditions = conditionsAt(project, at, { boundary: caught.parent, limit: Infinity })
        .flatMap(consequences)
        .map((condition) => behindName(project, condition));
      return {
        at,
        clauses: pathTo(at, caught.parent).filter(
          (node) => ts.isCaseClause(node) || ts.isDefaultClause(node),
        ),
        ways: casesOf(conditions).map((way) =>
          way.flatMap((each) => gateOf(project, each, caught) ?? []),
        ),
      };
    }),
);

/** Whether a handler assigns another error, or first gives this one to a helper that throws others. */
const mayBeTranslated = cached((project, caught: Variable): boolean => {
  const throwsAnother = (name: ts.Identifier): boolean => {
    const call = callTaking(name);
    const helper =
      call && useOf(call).kind === "dropped" ? calledFunction(project, call) : undefined;
    return (
      !!helper &&
      ownNodes(helper).some((node) => isInvocation(node) && useOf(node).kind === "thrown")
    );
  };
  return isReassigned(project, caught) || referencesTo(project, caught).some(throwsAnother);
});

/** The `throw` statements by which a handler passes this error on. */
export function rethrowsOf(
  project: Project,
  caught: Variable | undefined,
  error: ts.Type,
): ts.Node[] {
  if (!caught || mayBeTranslated(project, caught)) return [];
  return rethrowsIn(project, caught)
    .filter(
      ({ clauses, ways }) =>
        clauses.every((clause) => isChosen(project, clause, caught, error)) &&
        ways.some((gates) => gates.every((letsThrough) => letsThrough(error))),
    )
    .map(({ at }) => at);
}
