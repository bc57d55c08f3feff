// The conditions under which a function rejects its input: itself, by assertion, or through helpers.
import ts from "typescript";
import { isFailure } from "../errors/failures.js";
import { findingsOf } from "../errors/outcome-tests.js";
import { isResultLike } from "../errors/unions.js";
import { assertedBy } from "../flow/assertions.js";
import { iteratingCall, nodesRunBy } from "../flow/callbacks.js";
import { factOf } from "../flow/callees.js";
import {
  behindName,
  type Condition,
  conditionsAt,
  type EarlyExit,
  enclosingConditions,
  spelled,
} from "../flow/conditions.js";
import { exitsOf, neverReturns } from "../flow/exits.js";
import { placeOfValue } from "../flow/places.js";
import { nameOfStep } from "../flow/step-names.js";
import { isAwaited, useOf } from "../flow/uses.js";
import { FAILURE_MAKERS, SUCCESS_MAKERS } from "../known/outcome-names.js";
import { VALIDATORS } from "../known/validation-names.js";
import { argumentFor, calledFunction, returnTypeOf } from "../program/calls.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { functionReturning, returnedValues } from "../program/returns.js";
import { isCaught, pathTo } from "../program/surroundings.js";
import { declarationOf } from "../program/symbols.js";
import {
  alternatives,
  calleeName,
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  type Invocation,
  isFunctionValue,
  isInvocation,
  isMethodCall,
  isNullish,
  isPlainType,
  isSuper,
  isThis,
  unwrap,
} from "../program/syntax.js";
import { excerpt } from "../program/wording.js";

const MAX_GUARDS = 200;

export type Rejection = "throws" | "returnsError" | "returnsNothing";

export interface Guard {
  readonly how: Rejection;
  /** The `throw`, the returned value or the assertion. */
  readonly exit: ts.Node;
  /** What holds when it rejects, nearest first. The first is the guard's own test. */
  readonly conditions: readonly Condition[];
  /** Other code that decides whether it is reached: a `try` block, a loop's list, a `switch` value. */
  readonly contexts: readonly ts.Node[];
  /** The calls that lead to it from the function that was asked about, outermost first. */
  readonly via: readonly Invocation[];
}

/** `if (outcome.isFailure) return outcome`, where the test does not narrow the type. */
function hasJustFailed(project: Project, value: ts.Expression): boolean {
  const [test] = ts.isIdentifier(value) ? enclosingConditions(value) : [];
  return (
    !!test &&
    findingsOf(project, test).some(
      ({ side, key }) => side === "failure" && key === placeOfValue(project, value).key,
    )
  );
}

/** How a returned value rejects the input, if it does. */
export function rejectionBy(project: Project, value: ts.Expression): Rejection | undefined {
  if (isNullish(value)) return "returnsNothing";
  const declared = functionReturning(value)?.type;
  const isPlain =
    declared &&
    (ts.isThisTypeNode(declared) ||
      (isPlainType(declared) && !/any|unknown|Promise/.test(declared.getText())));
  return !isPlain && (isFailure(project, value) || hasJustFailed(project, value))
    ? "returnsError"
    : undefined;
}

export function isRejecting(project: Project, exit: ts.Statement): boolean {
  if (!ts.isReturnStatement(exit)) return !ts.isBreakOrContinueStatement(exit);
  return (
    !!exit.expression && alternatives(exit.expression).every((value) => rejectionBy(project, value))
  );
}

function contextOf(project: Project, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isCatchClause(node)) return node.parent.tryBlock;
  if (ts.isCaseBlock(node)) return node.parent.expression;
  if (isFunctionValue(node)) return iteratingCall(project, node)?.expression;
  if (!ts.isIterationStatement(parent, false) || parent.statement !== node) return undefined;
  return ts.isForStatement(parent)
    ? (parent.condition ?? parent)
    : (parent as ts.WhileStatement).expression;
}

/** An earlier rejection is no condition of a guard: that path fails too. */
function letsValuesThrough(project: Project, condition: Condition | EarlyExit): boolean {
  return !("exits" in condition) || !condition.exits.every((each) => isRejecting(project, each));
}

/** The guard that `exit` in `fn` is. */
function guardAt(project: Project, fn: FunctionNode, exit: ts.Node, how: Rejection): Guard[] {
  const path = pathTo(exit, fn);
  if (how === "throws" && isCaught(path)) return [];
  const conditions = conditionsAt(project, exit, { boundary: fn, only: letsValuesThrough })
    .filter((condition, index) => {
      const { parent } = condition.expression;
      const isElse =
        (index > 0 || isInvocation(exit)) &&
        !("exits" in condition) &&
        !condition.holds &&
        ts.isIfStatement(parent);
      return (
        !isElse ||
        !exitsOf(project, parent.thenStatement)?.every((each) => isRejecting(project, each))
      );
    })
    .map((condition) => behindName(project, condition));
  return [
    {
      how,
      exit,
      conditions,
      contexts: path.flatMap((node) => contextOf(project, node) ?? []),
      via: [],
    },
  ];
}

function guardsOfCall(project: Project, fn: FunctionNode, call: Invocation): Guard[] {
  const own = (): Guard[] => guardAt(project, fn, call, "throws");
  if (ts.isCallExpression(call) && neverReturns(project, call)) return own();
  const asserted = ts.isCallExpression(call) ? assertedBy(project, call) : undefined;
  if (asserted) {
    const failed = behindName(project, { expression: asserted.expression, holds: false });
    return own().map((guard) => ({ ...guard, conditions: [failed, ...guard.conditions] }));
  }
  const helper = calledFunction(project, call);
  // What a result class checks while it wraps a value says nothing about the value.
  const isWrapping =
    ts.isCallExpression(call) &&
    [SUCCESS_MAKERS, FAILURE_MAKERS].some((makers) => makers.has(nameOfStep(call.expression))) &&
    !!helper &&
    isResultLike(project, returnTypeOf(project, helper));
  if (isWrapping) return [];
  if (!helper && factOf(project, call, "rejectsInput"))
    return own().map((guard) => ({ ...guard, conditions: [], contexts: [call] }));
  if (
    !helper ||
    helper.asteriskToken ||
    (hasModifier(helper, ts.ModifierFlags.Async) && !isAwaited(useOf(call)))
  )
    return [];
  // A helper's returned error rejects nothing unless it is handed on.
  const isReturned = returnedValues(fn).includes(call);
  const inner = guardsOf(project, helper).filter(({ how }) => how === "throws" || isReturned);
  return (inner.length > 0 ? own() : []).flatMap((outer) =>
    inner.map((guard) => ({
      ...guard,
      conditions: [...guard.conditions, ...outer.conditions],
      contexts: [...guard.contexts, ...outer.contexts],
      via: [call, ...guard.via],
    })),
  );
}

/** What a method of an object that is only at hand throws is that object's affair, unless it is there to check. */
function isHelper(project: Project, call: Invocation): boolean {
  if (!isMethodCall(call) || VALIDATORS.has(calleeName(call))) return true;
  const receiver = unwrap(call.expression.expression);
  if (isThis(receiver) || isSuper(receiver)) return true;
  const holder = ts.isIdentifier(receiver) ? declarationOf(project, receiver) : undefined;
  return !!holder && !enclosingFunction(holder) && !ts.isParameter(holder);
}

export const guardsOf = cachedRecursive<FunctionNode, readonly Guard[]>([], (project, fn) => {
  const guards = returnedValues(fn)
    .slice(0, MAX_GUARDS)
    .flatMap((value) => {
      const how = rejectionBy(project, value);
      return how ? guardAt(project, fn, value, how) : [];
    });
  for (const node of nodesRunBy(project, fn)) {
    if (guards.length >= MAX_GUARDS) break;
    if (ts.isThrowStatement(node)) guards.push(...guardAt(project, fn, node, "throws"));
    if (isInvocation(node) && isHelper(project, node))
      guards.push(...guardsOfCall(project, fn, node));
  }
  const position = ({ via, exit }: Guard): number => (via[0] ?? exit).pos;
  return guards.slice(0, MAX_GUARDS).sort((a, b) => position(a) - position(b));
});

/** What a helper's parameter stands for in a guard: the argument that it was called with. */
export function boundArgument(
  project: Project,
  { via }: Guard,
  parameter: ts.ParameterDeclaration,
): ts.Expression | undefined {
  const call = via.find((each) => calledFunction(project, each) === enclosingFunction(parameter));
  return call && argumentFor(call, parameter);
}

/** What a guard rejects, for a message, in the words of the function that was asked about. */
export function rejectedBy({ conditions: [test], exit, via: [call] }: Guard): string {
  if (test && !call) return `\`${spelled(test)}\``;
  if (!call && pathTo(exit).some(ts.isCatchClause)) return "what reaches its `catch`";
  return `what fails \`${excerpt(call ?? exit)}\``;
}
