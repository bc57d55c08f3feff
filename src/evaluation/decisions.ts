// Decides conditions, and notes which test decided.
import ts from "typescript";
import { findingsOf } from "../errors/outcome-tests.js";
import { equalityOf, isNegation } from "../flow/conditions.js";
import { calledFunction } from "../program/calls.js";
import { isWritten, variableOf } from "../program/symbols.js";
import {
  calleeName,
  callTaking,
  descendants,
  hasOperator,
  isInvocation,
  unwrap,
} from "../program/syntax.js";
import { isPureMethod } from "./operations.js";
import type { Frame } from "./run.js";
import { isPlain, truthOf } from "./values.js";

const Kind = ts.SyntaxKind;

export function hasNoEffect(expression: ts.Expression): boolean {
  return !descendants(expression).some(
    (node) =>
      (isInvocation(node) && !isPureMethod(calleeName(node))) ||
      (ts.isExpression(node) && node !== expression && isWritten(node)),
  );
}

/** An error that a helper returned answers the usual tests for one. */
function decideOnFailure(frame: Frame, test: ts.Expression): boolean | undefined {
  const [finding] = frame.holdsFailure()
    ? findingsOf(frame.run.project, { expression: test, holds: true })
    : [];
  const tested =
    finding && ts.isIdentifier(finding.subject) ? frame.evaluate(finding.subject) : undefined;
  if (!finding || isPlain(tested) || tested.kind !== "failure") return undefined;
  // One error need not be of the class that is tested for.
  if (
    ts.isBinaryExpression(test) &&
    finding.union.shape === "plain" &&
    finding.union.errors.length > 1
  )
    return undefined;
  frame.run.reason = tested.failure.reason;
  return finding.side === "failure";
}

/** The `holds` of `function ensure(holds: boolean)`: the caller's own test is the one to quote. */
function isForwarded(frame: Frame, test: ts.Expression): boolean {
  const variable = variableOf(frame.run.project, test);
  const { reason } = frame.run;
  const call = reason && callTaking(reason.expression);
  return !!variable && !!call && calledFunction(frame.run.project, call) === variable.parent;
}

/** The `text !== "any"` of `!isId(text) && text !== "any"`. */
function isException(test: ts.Expression, holds: boolean): boolean {
  return equalityOf(unwrap(test))?.isEqual === !holds;
}

/** Decides a condition, and records the part of it that did. */
export function decide(frame: Frame, expression: ts.Expression): boolean | undefined {
  const node = unwrap(expression);
  if (isNegation(node)) {
    const inner = decide(frame, node.operand);
    return inner === undefined ? undefined : !inner;
  }
  if (hasOperator(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken)) {
    const settles = node.operatorToken.kind === Kind.BarBarToken;
    const left = frame.run.step(() => decide(frame, node.left));
    if (left === settles) return left;
    if (left !== undefined) {
      const right = decide(frame, node.right);
      // Both sides were needed, and the last alone may be no more than an exception to the first.
      if (right === left && isException(node.right, left))
        frame.run.reason = { expression: node, holds: left };
      return right;
    }
    // The right side settles it whichever way the left goes, if running it changes nothing.
    if (hasNoEffect(node.right)) return decide(frame, node.right) === settles ? settles : undefined;
    return truthOf(frame.skip(node.right));
  }
  const known = decideOnFailure(frame, node);
  if (known !== undefined) return known;
  const holds = truthOf(frame.evaluate(node));
  if (holds === undefined) frame.run.unknown();
  else if (!isForwarded(frame, node)) frame.run.reason = { expression: node, holds };
  return holds;
}
