// Follows an outcome outwards through the expression that it stands in.
import ts from "typescript";
import { bodyOfDeclaration } from "../model/calls.js";
import { returnTypeOf } from "../model/factories.js";
import { equalityOf, isCondition, isTested } from "../model/conditions.js";
import { dutyOf, passesAlong } from "../model/errors/duties.js";
import { outcomeOf, outcomeOfType, type Outcome } from "../model/errors/outcomes.js";
import { actsOnError } from "../model/errors/steps.js";
import type { Project } from "../model/project.js";
import { declarationOf, referencesTo, variablesIn } from "../model/symbols.js";
import {
  accessedName,
  calleeName,
  callTaking,
  functionReturning,
  hasOperator,
  isAccess,
  isAssignment,
  isFunctionValue,
  isNullish,
  isThis,
  methodCallOn,
  unwrap,
  wrapped,
  type Access,
} from "../model/syntax.js";
import { awaitedType, hasFlag } from "../model/types.js";
import { holdingsOf, type Holding, type Target } from "./holdings.js";

const { SyntaxKind: Kind } = ts;

/** How an outcome can go unseen. */
export type Neglect = "dropped" | "discarded" | "voidCallback" | "truthiness" | "valueOnly";

export type Fate =
  | { readonly kind: "handled" }
  | { readonly kind: Neglect; readonly at: ts.Expression }
  | { readonly kind: "stored"; readonly at: ts.Node; readonly holdings: readonly Holding[] };

const HANDLED: Fate = { kind: "handled" };

/** Whether whoever receives a function ignores what it returns. */
function isVoidCallback({ checker }: Project, fn: ts.Expression): boolean {
  const signatures = checker.getContextualType(fn)?.getNonNullableType().getCallSignatures() ?? [];
  return (
    signatures.length > 0 &&
    signatures.every((each) => hasFlag(each.getReturnType(), ts.TypeFlags.Void))
  );
}

/** Whether a read of the value slot finds out if there is a value. `!` claims to know. */
export function checksValue(read: ts.Expression): boolean {
  const call = callTaking(read);
  const isAsserted =
    !!call &&
    (/^(assert|expect|invariant|ensure|require|is[A-Z])/.test(calleeName(call)) ||
      isCondition(call));
  return isTested(read) || isAsserted || ts.isNonNullExpression(read.parent);
}

function fateOfMember(project: Project, access: Access, { wrapper, union }: Outcome): Fate {
  const name = accessedName(access);
  if (wrapper === "array") {
    if (name === "length") return { kind: "valueOnly", at: access };
    const element = outcomeOf(project, access);
    return element ? fateOf(project, access, element) : HANDLED;
  }
  const isValue =
    union.shape === "plain"
      ? name !== "message"
      : name === union.valueSlot && name !== union.errorSlot;
  if (!isValue || name === undefined || checksValue(access)) return HANDLED;
  const { parent } = wrapped(access);
  const copies = ts.isVariableDeclaration(parent) ? variablesIn(parent) : [];
  const isCheckedLater = copies.some((copy) => referencesTo(project, copy).some(checksValue));
  return isCheckedLater ? HANDLED : { kind: "valueOnly", at: access };
}

function stored(
  project: Project,
  at: ts.Node,
  target: Target,
  outcome: Outcome,
  type: ts.Type,
): Fate {
  return { kind: "stored", at, holdings: holdingsOf(project, target, outcome, type) };
}

function fateInThen(
  project: Project,
  promise: ts.Expression,
  call: ts.CallExpression,
  outcome: Outcome,
): Fate {
  const callback = call.arguments[0] && unwrap(call.arguments[0]);
  if (!callback || !isFunctionValue(callback)) return HANDLED;
  const [parameter] = callback.parameters;
  if (!parameter) return { kind: "dropped", at: promise };
  const type = awaitedType(project, project.checker.getTypeAtLocation(promise));
  return stored(project, parameter, parameter, outcomeOf(project, parameter) ?? outcome, type);
}

/** The call that takes a value as an argument, directly or in a list. */
function callReceiving(value: ts.Expression): ts.Node | undefined {
  const { parent } = wrapped(value);
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent))
    return callReceiving(parent);
  return ts.isCallExpression(parent) ? parent : undefined;
}

/** A call that has a duty of its own is judged by itself, so that one chain gets one report. */
function fateInCall(project: Project, call: ts.CallExpression): Fate {
  const next = outcomeOf(project, call);
  const carriesOn =
    next && !dutyOf(project, call) && passesAlong(project, call) && !actsOnError(project, call);
  return carriesOn ? fateOf(project, call, next) : HANDLED;
}

function fateInBinary(
  project: Project,
  value: ts.Expression,
  parent: ts.BinaryExpression,
  outcome: Outcome,
): Fate {
  if (hasOperator(parent, Kind.CommaToken) && parent.left === value)
    return { kind: "dropped", at: value };
  if (
    hasOperator(
      parent,
      Kind.CommaToken,
      Kind.AmpersandAmpersandToken,
      Kind.BarBarToken,
      Kind.QuestionQuestionToken,
    )
  ) {
    return fateOf(project, parent, outcome);
  }
  if (
    isAssignment(parent) &&
    parent.right === value &&
    ts.isExpressionStatement(wrapped(parent).parent)
  ) {
    return stored(project, parent, parent.left, outcome, project.checker.getTypeAtLocation(value));
  }
  const other = equalityOf(parent)?.right;
  const isNullCheck = !!other && isNullish(other) && outcome.union.shape !== "opaque";
  return isNullCheck ? { kind: "truthiness", at: value } : HANDLED;
}

export function fateOf(project: Project, expression: ts.Expression, outcome: Outcome): Fate {
  const value = wrapped(expression);
  const { parent } = value;
  if (ts.isExpressionStatement(parent)) return { kind: "dropped", at: value };
  if (ts.isVoidExpression(parent)) return { kind: "discarded", at: value };
  if (ts.isAwaitExpression(parent))
    return fateOf(project, parent, outcomeOf(project, parent) ?? outcome);
  if (isCondition(value))
    return outcome.union.shape === "opaque" ? HANDLED : { kind: "truthiness", at: value };
  if (ts.isConditionalExpression(parent)) return fateOf(project, parent, outcome);
  if (ts.isBinaryExpression(parent)) return fateInBinary(project, value, parent, outcome);
  if (ts.isVariableDeclaration(parent)) {
    return stored(project, parent, parent, outcome, project.checker.getTypeAtLocation(value));
  }

  const method = methodCallOn(value);
  if (method && calleeName(method) === "then") return fateInThen(project, value, method, outcome);
  const call = method ?? callReceiving(value);
  if (call && ts.isCallExpression(call)) return fateInCall(project, call);
  if (isAccess(parent) && parent.expression === value)
    return fateOfMember(project, parent, outcome);

  const fn = functionReturning(value);
  const isLost = fn && isFunctionValue(fn) && !fn.type && isVoidCallback(project, fn);
  return isLost ? { kind: "voidCallback", at: value } : HANDLED;
}

/** Whether the syntax around a call leaves room for neglect. If not, no type is needed. */
export function mayBeNeglected(call: ts.Expression): boolean {
  const value = wrapped(call);
  const { parent } = value;
  const method = methodCallOn(value);
  if (method) return calleeName(method) === "then";
  if (ts.isAwaitExpression(parent)) return mayBeNeglected(parent);
  if (isCondition(value)) return true;
  if (ts.isConditionalExpression(parent)) return mayBeNeglected(parent);
  const fn = functionReturning(value);
  if (fn) return isFunctionValue(fn) && !fn.type;
  return (
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isVariableDeclaration(parent) ||
    isAccess(parent)
  );
}

/** The functions that a call takes by name and whose outcomes it ignores: `keys.forEach(save)`. */
export function lostCallbacksOf(
  project: Project,
  call: ts.CallExpression,
): { callback: ts.Expression; outcome: Outcome }[] {
  return call.arguments.flatMap((callback) => {
    // Only names that resolve without the types of other expressions.
    const owner = isAccess(callback) ? callback.expression : undefined;
    const isCheap =
      ts.isIdentifier(callback) || (!!owner && (isThis(owner) || calleeName(call) === "forEach"));
    const declaration = isCheap ? declarationOf(project, callback) : undefined;
    const fn =
      declaration &&
      (ts.isFunctionLike(declaration) ? declaration : bodyOfDeclaration(declaration));
    const outcome = fn && !ts.isAccessor(fn) && outcomeOfType(project, returnTypeOf(project, fn));
    return outcome && isVoidCallback(project, callback) ? [{ callback, outcome }] : [];
  });
}
