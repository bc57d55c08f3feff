// Values that do nothing until they are run, and that never are.
import ts from "typescript";
import type { CalleeFacts } from "../known/callee-facts.js";
import { MUTATING_METHODS } from "../known/language-names.js";
import { FLATTENERS, READY_STREAMS, RUNNERS, SERVICE_MAKERS } from "../known/outcome-names.js";
import {
  calledDeclaration,
  calledFunction,
  isConstruction,
  returnTypeOf,
  signaturesOf,
} from "../program/calls.js";
import { declaredReturnOf, declaredTypeOf, promisedBy } from "../program/declared-types.js";
import { mayRun } from "../program/members.js";
import { packageOf } from "../program/packages.js";
import { prefilter } from "../program/prefilters.js";
import { cached, cachedRecursive, type Project } from "../program/project.js";
import { functionReturning, returnedValues } from "../program/returns.js";
import { exportedName } from "../program/scope.js";
import {
  constantValueOf,
  isAskedForItsType,
  isWritten,
  ownGetterAt,
  readsOf,
  referencesTo,
  type Variable,
  variableOf,
} from "../program/symbols.js";
import {
  calleeName,
  callTaking,
  declarationOfFunction,
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  type Invocation,
  isAccess,
  isFunctionValue,
  isMethodCall,
  isPlainType,
  isPlainValue,
  isThis,
  lastName,
  type MethodCall,
  methodCallOn,
  nameOf,
  qualifiedName,
  rootOf,
  unwrap,
} from "../program/syntax.js";
import {
  elementTypes,
  hasMember,
  isCallable,
  isPrimitive,
  isUnknown,
  presentMembers,
  typeArgumentsOf,
} from "../program/types.js";
import {
  factOf,
  factsOfCallee,
  factsOfType,
  hasFact,
  isDiscardable,
  knowsOf,
  rowsOfType,
} from "./callees.js";
import { isMatcherOrMockSetting } from "./expectations.js";
import { listFilledBy } from "./lists.js";
import { calleeOfStep, nameOfStep, stepOf } from "./step-names.js";
import { isValueIgnored } from "./step-values.js";
import {
  callbackResultOf,
  isAwaited,
  isDropped,
  mapWith,
  type Use,
  useInLists,
  useOf,
  variableFilledBy,
} from "./uses.js";
import { isVoidCallback, mayBeVoidCallback } from "./void-callbacks.js";

export interface Unrun {
  /** `ignored` by whoever calls the callback that returns it. `emitted` by a stream, or `nested` in other work, as its value. */
  readonly how: "dropped" | "voided" | "unread" | "returned" | "ignored" | "emitted" | "nested";
  /** What would run it: `await`, `subscribe()`. */
  readonly runner: string;
}

export type LazySource = ts.CallExpression | ts.TaggedTemplateExpression;

const inherited = (project: Project, value: ts.Expression): CalleeFacts["lazy"] =>
  factsOfType(project, declaredTypeOf(project, value)).lazy;

const isAsync = ({ declaration }: ts.Signature): boolean =>
  !!declaration && hasModifier(declaration, ts.ModifierFlags.Async);

/** What would run the work that an expression describes, if the work is made right there. */
const runnerOfNew = cachedRecursive<ts.Expression, string | undefined>(
  undefined,
  (project, expression): string | undefined => {
    let call = unwrap(expression);
    // A query that is changed in place is still there to be run under its own name.
    while (isMethodCall(call) && passesItsReceiver(project, call)) {
      if (isStartedByCallback(project, call)) return undefined;
      call = unwrap(call.expression.expression);
    }
    // A getter may make one too.
    if (isAccess(call)) {
      const getter = ownGetterAt(project, call);
      return getter
        ? runnerOfResult(project, getter)
        : factsOfCallee(project, call).lazy || undefined;
    }
    if (ts.isTaggedTemplateExpression(call)) return inherited(project, call) || undefined;
    if (!ts.isCallExpression(call) || isStartedByCallback(project, call)) return undefined;
    // What `pop()` gives was made before, and the call is there to remove it.
    if (
      isMethodCall(call) &&
      MUTATING_METHODS.has(calleeName(call)) &&
      elementTypes(project, declaredTypeOf(project, call.expression.expression))
    )
      return undefined;
    const stated = factOf(project, call, "lazy");
    if (stated !== undefined) return stated || undefined;
    const type = declaredTypeOf(project, call);
    // An `async` function may have run what it returns, so only its body can tell.
    const runner = signaturesOf(project, call).some(isAsync)
      ? undefined
      : factsOfType(project, type).lazy;
    const isMutable = !!runner && rowsOfType(project, type).some(({ does }) => does === "changes");
    if (runner === false || (runner && !isMutable)) return runner || undefined;
    const fn =
      isMutable || mayRun(project, call, mayReturnLazy) ? calledFunction(project, call) : undefined;
    if (!fn) {
      const declaration = runner && calledDeclaration(project, call);
      if (!declaration) return undefined;
      // A method of a query that no row describes may have changed it in place.
      const isLent =
        isMethodCall(call) &&
        (isOwnMethod(call, declaration) ||
          (!factOf(project, call, "does") && !!inherited(project, call.expression.expression)));
      return !isLent && makesItsOwn(project, declaration) ? runner : undefined;
    }
    return runnerOfResult(project, fn);
  },
);

/** The same for what a function returns, on every path that has work to do. */
function runnerOfResult(project: Project, fn: FunctionNode): string | undefined {
  // An `async` function runs what it returns, if that has a `then`.
  const isRun = (source: ts.Expression): boolean =>
    hasModifier(fn, ts.ModifierFlags.Async) && hasMember(declaredTypeOf(project, source), "then");
  const runners = mayReturnLazy(project, fn)
    ? returnedValues(fn)
        .map((value) => sourceOf(project, value))
        .filter((source) => !isReadyMade(source))
        .map((source) =>
          onlyFails(project, source) || isRun(source) ? undefined : runnerOfNew(project, source),
        )
    : [];
  return runners.every((each) => each !== undefined) ? runners[0] : undefined;
}

/** `this.knex("seat")` calls what a field holds, and is no method of `this`. */
function isOwnMethod(call: MethodCall, declaration: ts.SignatureDeclaration): boolean {
  return isThis(unwrap(call.expression.expression)) && !ts.isCallSignatureDeclaration(declaration);
}

/** An early `return of(cached)` says nothing of the work on the other paths. */
const isReadyMade = (source: ts.Expression): boolean =>
  READY_STREAMS.has(exportedName(calleeOfStep(source)));

/** A handler that logs and ends in `throwError` is often called for the log alone. */
function onlyFails(project: Project, source: ts.Expression): boolean {
  return ts.isCallExpression(source) && hasFact(project, source, "step", "fails");
}

/** Whether a package makes what its function returns. A `Map` only hands back what it was given. */
export function makesItsOwn(project: Project, declaration: ts.SignatureDeclaration): boolean {
  const isAnything = (type: ts.Type): boolean =>
    type.isTypeParameter() && !factsOfType(project, type).lazy;
  return (
    !!packageOf(project, declaration) &&
    !presentMembers(returnTypeOf(project, declaration)).some(isAnything)
  );
}

/** `get(url, done)` sends at once. A lone function is something else, such as an assertion. */
function isStartedByCallback(project: Project, call: ts.CallExpression): boolean {
  const last = call.arguments.slice(1).at(-1);
  if (!last || !hasFact(project, call, "callbacks", "later")) return false;
  const type = project.checker.getTypeAtLocation(last);
  return isUnknown(type) || presentMembers(type).some(isCallable);
}

function passesItsReceiver(project: Project, call: MethodCall): boolean {
  const does = factOf(project, call, "does");
  return (
    (does === "changes" || does === "replaces" || does === "copies") &&
    !!inherited(project, call.expression.expression)
  );
}

function mayReturnLazy(_: Project, fn: FunctionNode): boolean {
  return returnedValues(fn).length > 0 && !(fn.type && isPlainType(fn.type));
}

/** What a function's result starts from. A stream that is only piped may be one that is there to be watched. */
function sourceOf(project: Project, returned: ts.Expression): ts.Expression {
  let value = returned;
  for (const seen = new Set<ts.Node>(); !seen.has(value);) {
    seen.add(value);
    const variable = variableOf(project, value);
    if (variable && enclosingFunction(variable) && referencesTo(project, variable).length === 1)
      value = constantValueOf(project, value) ?? value;
    else if (isMethodCall(value) && hasFact(project, value, "step", "pipes"))
      value = unwrap(value.expression.expression);
    else if (ts.isCallExpression(value) && hasFact(project, value, "step", "combines"))
      value = firstInputOf(value) ?? value;
  }
  return value;
}

/** What is combined may have begun already, so the first of it speaks for the whole. */
function firstInputOf({ arguments: [first] }: ts.CallExpression): ts.Expression | undefined {
  return first && ts.isArrayLiteralExpression(first) ? first.elements[0] : first;
}

/** `Promise.all` waits for each element of a list, and `then` for its callback's result. That runs only what has a `then`. */
function isOnlyWaitedFor(project: Project, use: Use): boolean {
  const step = use.kind === "returned" && ts.isExpression(use.fn) ? callTaking(use.fn) : undefined;
  if (step && useOf(step).kind === "dropped" && hasFact(project, step, "callbacks", "promise"))
    return true;
  const element =
    use.kind === "returned" ? mapWith(project, use.fn) : use.kind === "contained" && use.value;
  const list = element ? useInLists(element) : undefined;
  const variable =
    use.kind === "passed"
      ? listFilledBy(project, use.call)
      : list && localVariableOf(project, list);
  return variable ? isOnlyWaitedList(project, variable) : !!list && goesToPromise(project, list);
}

const goesToPromise = (project: Project, list: Use): boolean =>
  list.kind === "passed" &&
  lastName(rootOf(list.call.expression)) === "Promise" &&
  isDropped(project, useOf(list.call));

const isOnlyWaitedList = cached((project, list: Variable): boolean => {
  const reads = readsOf(project, list)
    .map(useInLists)
    .filter((use) => use.kind !== "receiver" || !listFilledBy(project, use.call));
  return reads.length > 0 && reads.every((use) => goesToPromise(project, use));
});

function localVariableOf(project: Project, use: Use): Variable | undefined {
  const variable = variableFilledBy(project, use);
  return variable && ts.isIdentifier(variable.name) && enclosingFunction(variable)
    ? variable
    : undefined;
}

/** `pipe(map(callback)).subscribe()`, where nothing takes what the stream gives. */
function isEmittedInVain(project: Project, callback: ts.Expression): boolean {
  const step = callTaking(callback);
  const pipe = step && nameOfStep(step.expression) === "map" ? callTaking(step) : undefined;
  if (!pipe || pipe.arguments?.at(-1) !== step || !hasFact(project, pipe, "step", "pipes"))
    return false;
  const end = methodCallOn(pipe);
  return (
    !!end &&
    calleeName(end) === "subscribe" &&
    end.arguments.slice(0, 1).every((next) => isFunctionValue(next) && next.parameters.length === 0)
  );
}

/** Whether the value of some work is itself run, as by `Effect.flatten`. */
function isFlattened(work: Invocation): boolean {
  const use = useOf(work);
  const next = use.kind === "receiver" || use.kind === "passed" ? use.call : undefined;
  return [work, ...(next ? [next] : [])]
    .flatMap((call) => [call.expression, ...(call.arguments ?? [])])
    .some((step) => FLATTENERS.has(lastName(step)));
}

/** The value of the work in `Layer.effect(Tag, work)` is the service, which may itself be work. */
function isService(work: Invocation): boolean {
  const layer = callTaking(work);
  return !!layer && SERVICE_MAKERS.has(qualifiedName(layer.expression));
}

/** A function that is declared to give `Effect<Effect<void>>` means to hand out work. */
function isDeclaredNested(project: Project, work: Invocation): boolean {
  const annotation = functionReturning(work)?.type;
  const [value] = annotation
    ? typeArgumentsOf(project, project.checker.getTypeFromTypeNode(annotation))
    : [];
  return !!value && !!factsOfType(project, value).lazy;
}

function howLostBy(project: Project, fn: FunctionNode): Unrun["how"] | undefined {
  const result = callbackResultOf(project, fn);
  const taker = isFunctionValue(fn) ? callTaking(fn) : undefined;
  if (result === "value")
    return taker && (isFlattened(taker) || isDeclaredNested(project, taker) || isService(taker))
      ? undefined
      : "returned";
  if (result === "wrapped") return taker && isValueIgnored(project, taker) ? "nested" : undefined;
  if (!isFunctionValue(fn)) return undefined;
  if (isEmittedInVain(project, fn)) return "emitted";
  const isHeld = declarationOfFunction(fn) !== fn && !ts.isPropertyAssignment(fn.parent);
  // The contextual type, which settles it, is asked for only once the value is known to be lazy.
  return !fn.type && !isHeld && mayBeVoidCallback(project, fn) ? "ignored" : undefined;
}

function howLost(project: Project, use: Use): Unrun["how"] | undefined {
  if (use.kind === "voided") return "voided";
  if (isDropped(project, use)) return "dropped";
  if (use.kind === "returned") return howLostBy(project, use.fn);
  const variable = localVariableOf(project, use);
  return variable &&
    !nameOf(variable)?.startsWith("_") &&
    referencesTo(project, variable).every((read) => runsNothing(project, read)) &&
    !isAskedForItsType(variable)
    ? "unread"
    : undefined;
}

/** `query.where(…);` and `query = query.where(…)` add to the work, and `await` runs only what has a `then`. */
function runsNothing(project: Project, read: ts.Expression): boolean {
  if (isWritten(read)) return true;
  const calls: MethodCall[] = [];
  let use = useOf(read);
  for (; use.kind === "receiver" && !use.awaited; use = useOf(use.call)) calls.push(use.call);
  if (use.awaited)
    return (
      use.kind === "dropped" &&
      calls.length === 0 &&
      !hasMember(declaredTypeOf(project, read), "then")
    );
  const isKept =
    use.kind === "stored" &&
    ts.isExpression(use.target) &&
    variableOf(project, use.target) === variableOf(project, read);
  return (
    calls.length > 0 &&
    (isKept
      ? calls.every((call) => passesItsReceiver(project, call))
      : use.kind === "dropped" && calls.every((call) => hasFact(project, call, "does", "changes")))
  );
}

const outsidePromise = (project: Project, type: ts.Type): ts.Type =>
  promisedBy(project, type) ?? type;

/** What is lazy is an object, and an `await` runs one that has a `then`. */
const mayGiveLazy = prefilter(
  "lazy returns",
  (project, [call, isWaitedFor]: [ts.CallExpression, boolean]): boolean => {
    if (isConstruction(call)) return false;
    const signatures = signaturesOf(project, call);
    const isInert = (type: ts.Type): boolean =>
      isPrimitive(type) || (isWaitedFor && hasMember(type, "then"));
    const resultOf = (signature: ts.Signature): ts.Type => {
      const type = declaredReturnOf(project, signature);
      return isAsync(signature) ? outsidePromise(project, type) : type;
    };
    return (
      signatures.length === 0 ||
      signatures.some((each) => !presentMembers(resultOf(each)).every(isInert))
    );
  },
);

/** How a call's lazy result is lost, if it is. */
export function unrunBy(project: Project, call: LazySource): Unrun | undefined {
  if (!knowsOf(project, "lazy") || (ts.isCallExpression(call) && isMatcherOrMockSetting(call)))
    return undefined;
  const use = useOf(call);
  const isInWaitedList = isOnlyWaitedFor(project, use);
  const how = isInWaitedList ? "dropped" : howLost(project, use);
  if (!how) return undefined;
  const isWaitedFor = isInWaitedList || isAwaited(use);
  if (ts.isCallExpression(call) && !mayGiveLazy(project, [call, isWaitedFor])) return undefined;
  const runner = runnerOfNew(project, call);
  if (!runner || isDiscardable(project, ts.isCallExpression(call) ? call.expression : call.tag))
    return undefined;
  const type = outsidePromise(project, declaredTypeOf(project, call));
  if (
    presentMembers(type).some((member) => hasMember(member, "then")) &&
    (how === "returned" || how === "ignored" || how === "nested" || isWaitedFor)
  )
    return undefined;
  const isReceived =
    use.kind === "returned" &&
    isFunctionValue(use.fn) &&
    how === "ignored" &&
    !isVoidCallback(project, use.fn);
  if (isReceived) return undefined;
  // A generator may mean to give a stream or an Effect as its value, but not an Effect that has no value.
  const isMeantAsValue =
    how === "returned" &&
    use.kind === "returned" &&
    ((!!use.fn.asteriskToken && runner !== "yield*") || !givesNothing(project, call));
  return isMeantAsValue ? undefined : { how, runner };
}

/** Whether a call's lazy result is lost, or that of a callback in it. */
export function leavesUnrun(project: Project, call: ts.Expression): boolean {
  if (!ts.isCallExpression(call)) return false;
  const handsOnWork =
    lastName(rootOf(call.expression)) === "Promise" ||
    stepOf(project, call) === "pipes" ||
    RUNNERS.has(calleeName(call));
  const isLostInside = (argument: ts.Expression): boolean =>
    isFunctionValue(argument)
      ? returnedValues(argument).some(
          (value) => ts.isCallExpression(value) && !!unrunBy(project, value),
        )
      : handsOnWork && leavesUnrun(project, argument);
  return !!unrunBy(project, call) || call.arguments.some(isLostInside);
}

function givesNothing(project: Project, call: LazySource): boolean {
  const [value] = typeArgumentsOf(project, project.checker.getTypeAtLocation(call));
  return (!!value && presentMembers(value).length === 0) || returnsBesideYield(project, call);
}

/** Other paths of the generator return what they have run, or a plain value. */
function returnsBesideYield(project: Project, call: LazySource): boolean {
  const fn = enclosingFunction(call);
  return (
    !!fn &&
    returnedValues(fn).some(
      (value) => (ts.isYieldExpression(value) && !inherited(project, value)) || isPlainValue(value),
    )
  );
}
