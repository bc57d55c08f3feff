// Panics that the types allow, but that the code shows to be improbable or harmless.
import ts from "typescript";
import { isNow } from "../../construction/momentary.js";
import { isOutsideData } from "../../construction/outside-data.js";
import { outcomeOf } from "../../errors/outcomes.js";
import { alwaysSucceeds } from "../../errors/sure-successes.js";
import { isStored } from "../../evaluation/database-rows.js";
import { isKnown } from "../../evaluation/verdicts.js";
import { routineOf } from "../../flow/callbacks.js";
import { stepOf } from "../../flow/step-names.js";
import {
  BY_ID,
  CHANGES_RECORD,
  FOREIGN_KEYS,
  THROWING_BRIDGES,
  TWIN_MARKS,
} from "../../known/outcome-names.js";
import { FORMATTERS, OUTSIDE_SOURCES, PARSERS } from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { calledFunction } from "../../program/calls.js";
import { classNamed } from "../../program/classes.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { packageOf } from "../../program/packages.js";
import { cachedRecursive, type Project } from "../../program/project.js";
import { rejectionHandlerOf, stepCatching } from "../../program/promises.js";
import { returnedValues } from "../../program/returns.js";
import { isCaught, pathTo } from "../../program/surroundings.js";
import { calleeSymbolOf, resolved } from "../../program/symbols.js";
import {
  accessedName,
  calleeName,
  callTaking,
  contains,
  enclosingFunction,
  isAccess,
  isInvocation,
  isMethodCall,
  isThis,
  methodCallOn,
  nameOf,
  rootOf,
  unwrap,
  unwrapAwait,
  valueOfProperty,
} from "../../program/syntax.js";
import { hasMember, isOnly, isUnknown, presentMembers } from "../../program/types.js";
import type { Panic } from "./unwraps.js";

/** What an object is made from: `new Big(2).pow(64)` has only its literals. */
function partsOf(value: ts.Expression): readonly (ts.Expression | undefined)[] {
  if (ts.isObjectLiteralExpression(value)) return value.properties.map(valueOfProperty);
  if (ts.isNewExpression(value)) return value.arguments ?? [];
  return isMethodCall(value) && value.arguments.length > 0
    ? [value.expression.expression, ...value.arguments]
    : [];
}

/** `Role.NAMES.Admin`: a table on a class, in capitals, is a constant even if it is not declared as one. */
function isNamedConstant(project: Project, expression: ts.Expression): boolean {
  if (!isAccess(expression)) return false;
  const [holder, name] = [expression.expression, accessedName(expression) ?? ""];
  return (
    (/^[A-Z][A-Z\d_]+$/.test(name) && !!classNamed(project, holder)) ||
    isNamedConstant(project, holder)
  );
}

const isFixed = cachedRecursive<ts.Expression, boolean>(false, (project, expression): boolean => {
  if (isKnown(project, expression) || isNamedConstant(project, expression)) return true;
  const value = resolved(project, expression);
  const parts = partsOf(value);
  return parts.length > 0 && parts.every((part) => !!part && isFixed(project, part));
});

/** `Version.parse("1.0.0")` fails on every run or on none. */
function parsesConstants(project: Project, call: ts.CallExpression): boolean {
  const name = calleeName(call);
  return (
    PARSERS.has(name) &&
    !OUTSIDE_SOURCES.has(name) &&
    call.arguments.length > 0 &&
    call.arguments.every((argument) => isFixed(project, argument))
  );
}

/** A typed member of one of the program's own objects, or the time. */
function isHeldAlready(project: Project, expression: ts.Expression): boolean {
  const value = resolved(project, expression);
  if (isFixed(project, value)) return true;
  if (ts.isNewExpression(value)) return isNow(project, value);
  if (ts.isObjectLiteralExpression(value))
    return partsOf(value).every((part) => !!part && isHeldAlready(project, part));
  if (isMethodCall(value)) return value.arguments.length === 0 && isThis(rootOf(value.expression));
  return isAccess(value) && !isOutsideData(project, value);
}

/** `Uuid.create(user.uuid)` gives a value its type, and is not where that value came in. */
function wrapsHeldValues(project: Project, call: ts.CallExpression): boolean {
  return (
    isMethodCall(call) &&
    PARSERS.has(calleeName(call)) &&
    !OUTSIDE_SOURCES.has(calleeName(call)) &&
    !!classNamed(project, call.expression.expression) &&
    call.arguments.length > 0 &&
    call.arguments.every((argument) => isHeldAlready(project, argument))
  );
}

const fetchesById = (name: string): boolean => BY_ID.has(name) && !CHANGES_RECORD.has(name);

/** `selectPlanById(order.planId)` fails only if the program's own data is broken. */
function followsForeignKey(project: Project, lookup: ts.Expression): boolean {
  const [first] =
    ts.isCallExpression(lookup) && fetchesById(calleeName(lookup)) ? lookup.arguments : [];
  const key = first && unwrap(first);
  return (
    !!key &&
    isAccess(key) &&
    FOREIGN_KEYS.has(accessedName(key)) &&
    hasMember(declaredTypeOf(project, key.expression).getNonNullableType(), "id") &&
    isHeldAlready(project, key)
  );
}

/** `bytesToHex(bytes)`, which refuses nothing itself and catches just in case. Text may need parsing. */
function onlyFormats(project: Project, call: ts.CallExpression): boolean {
  const fn = FORMATTERS.has(calleeName(call)) ? calledFunction(project, call) : undefined;
  const values = fn ? returnedValues(fn) : [];
  const onlyCatches = (value: ts.Expression): boolean =>
    isInvocation(value) && (stepOf(project, value) === "catches" || onlyCatches(value.expression));
  const isStructured = (argument: ts.Expression): boolean => {
    const type = project.checker.getTypeAtLocation(argument);
    return !isUnknown(type) && !isOnly(type, ts.TypeFlags.StringLike);
  };
  return (
    values.length > 0 &&
    values.every(onlyCatches) &&
    call.arguments.length > 0 &&
    call.arguments.every(isStructured)
  );
}

function isLibrarysOutcome(project: Project, subject: ts.Node): boolean {
  const type = ts.isExpression(subject) ? outcomeOf(project, subject)?.union.type : undefined;
  return (
    !!type &&
    presentMembers(type).every((side) =>
      side.getSymbol()?.declarations?.some((each) => packageOf(project, each)),
    )
  );
}

/** A project that writes its own `getOrThrow()`, or its own `unwrap` for a library's results, has chosen that way to exceptions. */
function isOwnBridge(project: Project, { at, label, subject }: Panic): boolean {
  const callee = isAccess(at.parent) ? at.parent : at;
  const declaration =
    label !== "!" && ts.isExpression(callee)
      ? calleeSymbolOf(project, callee)?.declarations?.[0]
      : undefined;
  return (
    !!declaration &&
    !packageOf(project, declaration) &&
    (THROWING_BRIDGES.has(label.replace("()", "")) || isLibrarysOutcome(project, subject))
  );
}

/** `const add = (a, b) => getOrThrow(Safe.add(a, b))` is there to be the one of the two that throws. */
function isThrowingTwin({ at, subject }: Panic): boolean {
  const fn = enclosingFunction(at);
  const [only, ...others] = fn ? returnedValues(fn) : [];
  const source = ts.isExpression(subject) ? unwrapAwait(subject) : undefined;
  if (
    !fn ||
    !only ||
    others.length > 0 ||
    !contains(only, at) ||
    !source ||
    !ts.isCallExpression(source)
  )
    return false;
  const own = wordsOf(nameOf(fn) ?? "").filter((word) => !TWIN_MARKS.has(word));
  const safe = wordsOf(calleeName(source)).filter((word) => !TWIN_MARKS.has(word));
  return own.length > 0 && own.join() === safe.join();
}

/** `save().unwrap().catch(…)`, where the outcome is promised and its unwrap rejects. */
function rejectsToCatch(project: Project, at: ts.Node): boolean {
  const call = ts.findAncestor(at, ts.isCallExpression);
  const outcome =
    call && isMethodCall(call) && contains(call.expression, at)
      ? call.expression.expression
      : undefined;
  return (
    !!call &&
    !!outcome &&
    outcomeOf(project, outcome)?.wrapper === "promise" &&
    !!stepCatching(call)
  );
}

/** In a `try`, in the work of a wrapper such as `Result.wrap`, or in a `then` right before a `catch`. */
function isCaughtNearby(project: Project, at: ts.Node): boolean {
  const routine = routineOf(project, at);
  if (isCaught(pathTo(at, routine)) || rejectsToCatch(project, at)) return true;
  const step = ts.isExpression(routine) ? callTaking(routine) : undefined;
  if (!step || step.arguments?.[0] !== routine) return false;
  const next = calleeName(step) === "then" ? methodCallOn(step) : undefined;
  return next ? !!rejectionHandlerOf(next) : stepOf(project, step) === "catches";
}

export function isLowRisk(project: Project, panic: Panic): boolean {
  const { at, label, subject } = panic;
  if (isOwnBridge(project, panic) || isThrowingTwin(panic)) return true;
  // `!` throws nothing that a `catch` could take.
  if (label !== "!" && isCaughtNearby(project, at)) return true;
  if (!ts.isExpression(subject)) return false;
  // An awaited call is left as it is, since it depends on more than its arguments.
  const source = resolved(project, subject);
  return (
    alwaysSucceeds(project, source) ||
    followsForeignKey(project, unwrapAwait(source)) ||
    (ts.isCallExpression(source) &&
      (parsesConstants(project, source) ||
        wrapsHeldValues(project, source) ||
        (source.arguments.length > 0 &&
          source.arguments.every((each) => isStored(project, each))) ||
        onlyFormats(project, source)))
  );
}
