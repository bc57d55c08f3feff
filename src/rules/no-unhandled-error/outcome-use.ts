// Whether one use of an outcome looks at it.
import { isFalseLiteralType } from "ts-api-utils";
import ts from "typescript";
import { valueGetterAt } from "../../errors/home-made.js";
import { type Outcome, outcomeOf, outcomeOfType } from "../../errors/outcomes.js";
import { actsOnError } from "../../errors/steps.js";
import { isErrorType } from "../../errors/values.js";
import { factsOfType } from "../../flow/callees.js";
import { isCondition } from "../../flow/conditions.js";
import { listFilledBy } from "../../flow/lists.js";
import { isPresenceTest } from "../../flow/predicates.js";
import { stepOf } from "../../flow/step-names.js";
import { callbackResultOf, type Use, useInLists, useOf } from "../../flow/uses.js";
import { isVoidCallback } from "../../flow/void-callbacks.js";
import { PROMISE_STEPS } from "../../known/language-names.js";
import { FAILURE_TESTS, SUCCESS_TESTS, VALUE_GETTERS } from "../../known/outcome-names.js";
import { returnTypeOf } from "../../program/calls.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import type { Project } from "../../program/project.js";
import { type Variable } from "../../program/symbols.js";
import {
  type Access,
  accessedName,
  calleeName,
  hasOperator,
  type Invocation,
  isAccess,
  isAmbient,
  isFunctionValue,
  isMethodCall,
  isThis,
  lastName,
  ownNodes,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import {
  awaitedType,
  elementTypes,
  hasFlag,
  hasMember,
  isCallable,
  isNullable,
  isPrimitive,
  isUnknown,
  membersOf,
  presentMembers,
  propertyType,
} from "../../program/types.js";
import { dutyOf, mayBeOutcome, passesAlong } from "./must-handle.js";
import { type Holding, holdingsOf, holdsValue, type Target } from "./outcome-variables.js";
import { isDefaultedAtOnce, isDefaultedInPattern } from "./useless-catches.js";
import { asksForOptional, checksValue, isAskedAbout } from "./value-reads.js";

/** How an outcome can go unseen. */
export type Neglect =
  | "dropped"
  | "discarded"
  | "voidCallback"
  | "truthiness"
  | "valueOnly"
  | "castAway"
  | "fallback"
  | "serialised";

export type Fate =
  | { readonly kind: "handled" }
  | { readonly kind: Neglect; readonly at: ts.Expression }
  | { readonly kind: "stored"; readonly at: ts.Node; readonly holdings: readonly Holding[] };

const HANDLED: Fate = { kind: "handled" };

/** A getter that throws the stored error unwraps the outcome, and loses nothing. */
function rethrows(project: Project, { union }: Outcome, name: string): boolean {
  const throwsOwn = ({ expression }: ts.ThrowStatement): boolean =>
    isAccess(unwrap(expression)) && isThis(rootOf(expression));
  // A library's getter that promises a value for both sides can keep its word in no other way.
  const mustThrow = (getter: ts.GetAccessorDeclaration): boolean =>
    isAmbient(getter) &&
    union.failures.length === 0 &&
    returnTypeOf(project, getter).isTypeParameter();
  return presentMembers(union.type)
    .flatMap((side) => side.getProperty(name)?.declarations?.find(ts.isGetAccessor) ?? [])
    .some(
      (getter) => mustThrow(getter) || ownNodes(getter).filter(ts.isThrowStatement).some(throwsOwn),
    );
}

const isList = (project: Project, { union }: Outcome): boolean =>
  !!elementTypes(project, union.type);

/** Whether a test for truth passes a success and a failure alike. Of `false | Error`, it passes only the failure. */
export function misleadsTest({ wrapper, union: { shape, type, errors } }: Outcome): boolean {
  const isFalseOrError = (member: ts.Type): boolean =>
    isFalseLiteralType(member) || errors.includes(member);
  return (
    shape !== "opaque" &&
    (!!wrapper || shape !== "plain" || !presentMembers(type).every(isFalseOrError))
  );
}

function fateOfMember(project: Project, access: Access, outcome: Outcome): Fate {
  const { wrapper, union } = outcome;
  const name = accessedName(access);
  if (wrapper === "array") {
    if (name === "length") return { kind: "valueOnly", at: access };
    const element = outcomeOf(project, access);
    return element ? fateOf(project, access, element) : HANDLED;
  }
  // An asynchronous result that has no `then` is awaited through this.
  const promised = name === "promise" ? outcomeOf(project, access) : undefined;
  if (promised) return fateOf(project, access, promised);
  // `!outcome.isOk` tests the method, not the outcome.
  const isGuard = name !== undefined && [...SUCCESS_TESTS, ...FAILURE_TESTS].includes(name);
  const hasItAsMethod = (side: ts.Type): boolean => {
    const member = propertyType(project, side, name ?? "");
    return !!member && isCallable(member);
  };
  if (isGuard && isCondition(access) && presentMembers(union.type).some(hasItAsMethod))
    return { kind: "truthiness", at: access };
  // `Left` and `Right` keep their sides in one member, which is then the value or the error.
  const isShared = name !== undefined && name === union.errorSlot && name === union.valueSlot;
  const either: Outcome = { ...outcome, union: { ...union, shape: "plain" } };
  if (isShared && neglectOnTheWay(project, access, useOf(access), either) === "castAway")
    return { kind: "castAway", at: access };
  if (name === undefined || !holdsValue(project, union, name) || isList(project, outcome))
    return HANDLED;
  if (isDefaultedAtOnce(project, access)) return { kind: "valueOnly", at: access };
  if (
    checksValue(project, access, union) ||
    rethrows(project, outcome, name) ||
    asksForOptional(project, access)
  )
    return HANDLED;
  const use = useOf(access);
  // A class may keep both sides in its `value`, as `either.value.error` shows.
  const inner = use.kind === "member" && name === "value" ? accessedName(use.access) : undefined;
  return inner === "error" && union.failures.length === 0
    ? HANDLED
    : { kind: "valueOnly", at: access };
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

/** `query.then(() => {})` is there to send a lazy query, and says that nobody waits for its reply. */
function onlyStarts(project: Project, call: ts.CallExpression): boolean {
  return (
    isMethodCall(call) &&
    calleeName(call) === "then" &&
    call.arguments.every(
      (each) => isFunctionValue(each) && ts.isBlock(each.body) && each.body.statements.length === 0,
    ) &&
    !useOf(call).awaited &&
    !!factsOfType(project, declaredTypeOf(project, call.expression.expression)).lazy
  );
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
  if (!parameter)
    return {
      kind: useOf(call).kind === "voided" || onlyStarts(project, call) ? "discarded" : "dropped",
      at: promise,
    };
  const type = awaitedType(project, project.checker.getTypeAtLocation(promise));
  return stored(project, parameter, parameter, outcomeOf(project, parameter) ?? outcome, type);
}

/** A loop or a callback takes the outcomes of a list one by one. */
function fateOfElements(
  project: Project,
  list: ts.Expression,
  variable: Variable | undefined,
): Fate {
  const [type, ...others] = new Set(elementTypes(project, project.checker.getTypeAtLocation(list)));
  const outcome = type && others.length === 0 ? outcomeOfType(project, type) : undefined;
  if (!type || !outcome) return HANDLED;
  return variable
    ? stored(project, variable, variable, outcome, type)
    : { kind: "dropped", at: list };
}

function fateInMethod(
  project: Project,
  { value, call }: Extract<Use, { kind: "receiver" }>,
  outcome: Outcome,
): Fate {
  const name = calleeName(call);
  if (name === "then") return fateInThen(project, value, call, outcome);
  if (name === "push" && outcome.wrapper === "array") return { kind: "dropped", at: value };
  const isOneReply = outcome.union.shape === "reply" && outcome.wrapper !== "array";
  if (isOneReply && !PROMISE_STEPS.has(name) && !isList(project, outcome))
    return { kind: "valueOnly", at: call };
  if (onlyAnswers(project, call)) return { kind: "dropped", at: value };
  if (!outcome.wrapper && valueGetterAt(project, call) === "trusts" && !isAskedAbout(call))
    return { kind: "valueOnly", at: call };
  const [callback] =
    outcome.wrapper === "array" && (name === "map" || name === "forEach") ? call.arguments : [];
  return callback && isFunctionValue(callback)
    ? fateOfElements(project, value, callback.parameters[0])
    : fateInCall(project, call);
}

/** A method that only says which side it is, and whose answer is dropped. */
export function onlyAnswers(project: Project, call: ts.CallExpression): boolean {
  return (
    useOf(call).kind === "dropped" &&
    (calleeName(call) === "ok" || stepOf(project, call) === "answers") &&
    // `toTuple()` gives an outcome again, which is judged by itself.
    !dutyOf(project, call)
  );
}

/** A call that has a duty of its own is judged by itself, so that one chain gets one report. */
function fateInCall(project: Project, call: Invocation): Fate {
  if (!ts.isCallExpression(call) || isAlwaysLook(project, useOf(call))) return HANDLED;
  const next = mayBeOutcome(project, call) ? outcomeOf(project, call) : undefined;
  const carriesOn =
    next && !dutyOf(project, call) && passesAlong(project, call) && !actsOnError(project, call);
  return carriesOn ? fateOf(project, call, next) : HANDLED;
}

/** `Promise.all([a, b])` keeps the order, so each outcome answers only for its own place. */
function fateInList(project: Project, value: ts.Expression): Fate {
  const use = useInLists(value);
  if (use.kind !== "passed") return HANDLED;
  const [fate, list] = [fateInCall(project, use.call), value.parent];
  const isInOrder =
    calleeName(use.call) === "all" &&
    ts.isArrayLiteralExpression(list) &&
    list.parent === use.call &&
    !list.elements.some(ts.isSpreadElement);
  if (!isInOrder || fate.kind !== "stored") return fate;
  const own = list.elements.indexOf(value);
  return { ...fate, holdings: fate.holdings.filter(({ position = own }) => position === own) };
}

/** Whether a value goes to `JSON.stringify` or a response's `json`, by itself or in a literal. */
function isSerialised(use: Use): boolean {
  const outer = use.kind === "contained" ? useOf(use.whole) : use;
  if (outer.kind !== "passed") return false;
  const name = calleeName(outer.call);
  return (
    name === "json" || (name === "stringify" && lastName(rootOf(outer.call.expression)) === "JSON")
  );
}

export function mayGoWrongOnTheWay(use: Use): boolean {
  return !!use.cast || !!use.fallback || isSerialised(use);
}

/** Whether a use counts as a look at any outcome, so that its type need not be known. */
export function isAlwaysLook(project: Project, use: Use): boolean {
  if (mayGoWrongOnTheWay(use)) return false;
  switch (use.kind) {
    case "thrown":
    case "yielded":
    case "other":
      return true;
    case "compared":
      return !isPresenceTest(use.value.parent as ts.Expression);
    case "contained":
    case "spread":
      return ts.isObjectLiteralExpression(use.whole);
    case "stored":
      return (
        ts.isBinaryExpression(use.at) && (isAccess(use.at.left) || useOf(use.at).kind !== "dropped")
      );
    case "returned":
      return (
        !isFunctionValue(use.fn) || (ts.isVariableDeclaration(use.fn.parent) && !use.fn.parent.type)
      );
    case "passed":
      return ts.isNewExpression(use.call) || isAlwaysLook(project, useOf(use.call));
    default:
      return false;
  }
}

/** What goes wrong on the way to a use, whatever that use is. */
function neglectOnTheWay(
  project: Project,
  expression: ts.Expression,
  use: Use,
  { union, wrapper }: Outcome,
): Neglect | undefined {
  if (
    union.shape !== "plain" ||
    wrapper === "thunk" ||
    use.kind === "dropped" ||
    use.kind === "voided"
  )
    return undefined;
  const isInList =
    !!use.cast &&
    [expression, use.cast].every((each) =>
      elementTypes(project, awaitedType(project, project.checker.getTypeAtLocation(each))),
    );
  const valuesAt = (node: ts.Node): readonly ts.Type[] =>
    membersOf(awaitedType(project, project.checker.getTypeAtLocation(node))).flatMap(
      (member) => (isInList && elementTypes(project, member)?.flatMap(membersOf)) || member,
    );
  const errors = valuesAt(expression).filter((member) => union.errors.includes(member));
  if (errors.length === 0) return undefined;
  if (
    use.cast &&
    use.kind !== "compared" &&
    valuesAt(use.cast).every(
      (member) =>
        !isUnknown(member) &&
        !hasFlag(member, ts.TypeFlags.NonPrimitive) &&
        !isErrorType(project, member) &&
        !errors.includes(member),
    )
  )
    return "castAway";
  if (isInList || wrapper === "array" || (wrapper && !use.awaited)) return undefined;
  // With nothing else for it to replace, the fallback is meant for the error.
  const isMisplaced =
    use.fallback &&
    use.kind !== "tested" &&
    !isNullable(union.type) &&
    (hasOperator(use.fallback, ts.SyntaxKind.QuestionQuestionToken) ||
      !membersOf(union.type).some(isPrimitive));
  if (isMisplaced) return "fallback";
  return isSerialised(use) &&
    errors.some((error) => isErrorType(project, error) && !hasMember(error, "toJSON"))
    ? "serialised"
    : undefined;
}

export function fateOf(project: Project, expression: ts.Expression, given: Outcome): Fate {
  const use = useOf(expression);
  if (isAlwaysLook(project, use)) return HANDLED;
  const at = use.value;
  const neglect = neglectOnTheWay(project, expression, use, given);
  if (neglect) return { kind: neglect, at };
  const outcome =
    (use.awaited && given.wrapper === "promise" ? outcomeOf(project, use.awaited) : undefined) ??
    given;
  const { shape } = outcome.union;
  switch (use.kind) {
    case "dropped":
      return {
        kind: ts.isCallExpression(at) && onlyStarts(project, at) ? "discarded" : "dropped",
        at,
      };
    case "voided":
      return { kind: "discarded", at };
    case "tested":
    case "compared":
      return !misleadsTest(outcome) ||
        (use.kind === "compared" && !isPresenceTest(at.parent as ts.Expression))
        ? HANDLED
        : { kind: "truthiness", at };
    case "stringified":
      return shape === "plain" ? { kind: "valueOnly", at } : HANDLED;
    case "stored":
      if (isDefaultedInPattern(project, expression, use.at, outcome))
        return { kind: "valueOnly", at };
      return stored(project, use.at, use.target, outcome, project.checker.getTypeAtLocation(at));
    case "iterated":
      return outcome.wrapper === "array" && ts.isVariableDeclarationList(use.loop.initializer)
        ? fateOfElements(project, at, use.loop.initializer.declarations[0])
        : HANDLED;
    case "receiver":
      return fateInMethod(project, use, outcome);
    case "member":
      return fateOfMember(project, use.access, outcome);
    case "passed":
    case "called": {
      const list = listFilledBy(project, use.call);
      return list
        ? stored(project, use.call, list, { ...outcome, wrapper: "array" }, outcome.union.type)
        : fateInCall(project, use.call);
    }
    case "contained":
    case "spread":
      return fateInList(project, at);
    case "returned":
      if (!isFunctionValue(use.fn)) return HANDLED;
      if (callbackResultOf(project, use.fn) === "tested" && misleadsTest(outcome))
        return { kind: "truthiness", at };
      return isVoidCallback(project, use.fn) ? { kind: "voidCallback", at } : HANDLED;
    default:
      return HANDLED;
  }
}

/** A new outcome that goes into another call makes that call's duty, and is judged there. */
export function isJudgedFurtherOn(project: Project, use: Use): boolean {
  if (mayGoWrongOnTheWay(use)) return false;
  if (use.kind === "passed") return !listFilledBy(project, use.call);
  if (use.kind !== "receiver")
    return use.kind === "contained" || use.kind === "spread" || use.kind === "called";
  const [callback] = use.call.arguments;
  const takesEach =
    !!callback &&
    isFunctionValue(unwrap(callback)) &&
    (calleeName(use.call) === "then" || calleeName(use.call) === "forEach");
  return (
    !takesEach &&
    !onlyAnswers(project, use.call) &&
    !use.awaited &&
    !VALUE_GETTERS.has(calleeName(use.call))
  );
}
