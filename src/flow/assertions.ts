// Calls that throw unless their argument is as it should be.
import ts from "typescript";
import { EQUALITY_ASSERTIONS, FALSE_CLAIMS, TRUE_CLAIMS } from "../known/assertion-names.js";
import { argumentFor, signaturesOf } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { pathTo, siblingsOf } from "../program/surroundings.js";
import { calleeName, countWhile, isMethodCall, unwrap } from "../program/syntax.js";
import { type Condition } from "./conditions.js";

/** How many statements may stand between an assertion and the code that relies on it. */
const MAX_DISTANCE = 8;

/** What is true once `assert(condition)`, `invariant(condition)` or their kin have returned. */
export function assertedBy(project: Project, call: ts.CallExpression): Condition | undefined {
  const predicate = signaturesOf(project, call)[0]?.declaration?.type;
  if (
    !predicate ||
    !ts.isTypePredicateNode(predicate) ||
    !predicate.assertsModifier ||
    predicate.type
  )
    return undefined;
  const parameter = ts.isFunctionLike(predicate.parent)
    ? predicate.parent.parameters.find(
        ({ name }) => name.getText() === predicate.parameterName.getText(),
      )
    : undefined;
  const expression = parameter && argumentFor(call, parameter);
  return expression && { expression, holds: true };
}

/** What is true once `expect(condition).toBe(true)` or its kin have returned. */
export function expectedBy(call: ts.CallExpression): Condition | undefined {
  const [actual, wanted] = EQUALITY_ASSERTIONS.has(calleeName(call)) ? call.arguments : [];
  if (actual && /^(true|false)$/.test(wanted?.getText() ?? ""))
    return { expression: actual, holds: wanted?.kind === ts.SyntaxKind.TrueKeyword };
  const subject = isMethodCall(call) ? unwrap(call.expression.expression) : undefined;
  const expression =
    subject && ts.isCallExpression(subject) && calleeName(subject) === "expect"
      ? subject.arguments[0]
      : undefined;
  const claim = `${calleeName(call)} ${call.arguments[0]?.getText() ?? ""}`;
  const holds = TRUE_CLAIMS.has(claim);
  return expression && (holds || FALSE_CLAIMS.has(claim)) ? { expression, holds } : undefined;
}

/** What the assertions shortly before a node have shown. */
export function assertedBefore(project: Project, node: ts.Node): Condition[] {
  return pathTo(node).flatMap((inner) => {
    const siblings = siblingsOf(inner);
    const at = countWhile(siblings, ({ pos }) => pos < inner.pos);
    return siblings
      .slice(Math.max(at - MAX_DISTANCE, 0), at)
      .filter(ts.isExpressionStatement)
      .map(({ expression }) => expression)
      .filter(ts.isCallExpression)
      .flatMap((call) => expectedBy(call) ?? assertedBy(project, call) ?? []);
  });
}
