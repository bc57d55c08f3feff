// Values that do nothing until they are run, and what would run each.
import ts from "typescript";
import type { CalleeFacts } from "../known/callee-facts.js";
import { MUTATING_METHODS } from "../known/language-names.js";
import { READY_STREAMS } from "../known/outcome-names.js";
import { calledDeclaration, calledFunction, returnTypeOf, signaturesOf } from "../program/calls.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { mayRun } from "../program/members.js";
import { packageOf } from "../program/packages.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { exportedName } from "../program/scope.js";
import { constantValueOf, ownGetterAt, referencesTo, variableOf } from "../program/symbols.js";
import {
  calleeName,
  enclosingFunction,
  type FunctionNode,
  hasModifier,
  isAccess,
  isMethodCall,
  isPlainType,
  isThis,
  type MethodCall,
  unwrap,
} from "../program/syntax.js";
import {
  elementTypes,
  hasMember,
  isCallable,
  isUnknown,
  presentMembers,
} from "../program/types.js";
import { factOf, factsOfCallee, factsOfType, hasFact, rowsOfType } from "./callees.js";
import { calleeOfStep } from "./step-names.js";

export const inherited = (project: Project, value: ts.Expression): CalleeFacts["lazy"] =>
  factsOfType(project, declaredTypeOf(project, value)).lazy;

export const isAsync = ({ declaration }: ts.Signature): boolean =>
  !!declaration && hasModifier(declaration, ts.ModifierFlags.Async);

/** What would run the work that an expression describes, if the work is made right there. */
export const runnerOfNew = cachedRecursive<ts.Expression, string | undefined>(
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

export function passesItsReceiver(project: Project, call: MethodCall): boolean {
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
