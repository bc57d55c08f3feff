// Calls that cannot fail, because their function refuses nothing that they give it.
import ts from "typescript";
import { guardsOf } from "../../construction/guards.js";
import { inputsIn } from "../../construction/inputs.js";
import { valueFor } from "../../construction/invariants.js";
import { atomsOf, type Condition } from "../../flow/conditions.js";
import type { Place } from "../../flow/places.js";
import { isPresenceTest, presenceTest } from "../../flow/predicates.js";
import { stepOf } from "../../flow/step-names.js";
import { calledFunction } from "../../program/calls.js";
import { classOfType } from "../../program/classes.js";
import { cachedRecursive, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { resolved, variableOf } from "../../program/symbols.js";
import {
  accessedName,
  chainRoot,
  declarationOfFunction,
  type FunctionNode,
  isAccess,
  isStatic,
  nameOf,
  rootOf,
} from "../../program/syntax.js";
import { isNullable, isUnknown } from "../../program/types.js";

function failsOnlyByGuards(project: Project, fn: FunctionNode): boolean {
  const guards = guardsOf(project, fn);
  const isAccountedFor = (value: ts.Expression): boolean =>
    guards.some(({ exit }) => exit === value) ||
    (ts.isCallExpression(value) && stepOf(project, value) === "succeeds");
  return guards.length > 0 && returnedValues(fn).every(isAccountedFor);
}

const onlyRejectsAbsence = cachedRecursive<FunctionNode, boolean>(false, (project, fn): boolean => {
  const isParameter = (value: ts.Expression): boolean => variableOf(project, value)?.parent === fn;
  function asksForPresence({ expression }: Condition): boolean {
    if (isPresenceTest(expression)) return isParameter(presenceTest(expression).expression);
    const verdict = resolved(project, rootOf(chainRoot(expression)));
    const helper =
      ts.isCallExpression(verdict) &&
      verdict.arguments.every((each) => isParameter(each) || ts.isLiteralExpression(each))
        ? calledFunction(project, verdict)
        : undefined;
    return !!helper && onlyRejectsAbsence(project, helper);
  }
  return (
    failsOnlyByGuards(project, fn) &&
    guardsOf(project, fn).every(
      ({ conditions: [test] }) => test && atomsOf(test).every(asksForPresence),
    )
  );
});

/** `Page.create({ url: other.url, title })`, where the guards test only what comes from a valid `Page`. */
function onlyRechecks(project: Project, call: ts.CallExpression, fn: FunctionNode): boolean {
  const owner = declarationOfFunction(fn).parent;
  if (!ts.isClassLike(owner) || !isStatic(fn) || !failsOnlyByGuards(project, fn)) return false;
  function isCopied({ root, path: [key] }: Place): boolean {
    if (!ts.isParameter(root) || root.parent !== fn) return false;
    const value = valueFor(project, call, { parameter: root, key, field: undefined });
    const read = value && resolved(project, value);
    return (
      !!read &&
      isAccess(read) &&
      accessedName(read) === (key ?? nameOf(root)) &&
      classOfType(project.checker.getTypeAtLocation(read.expression)) === owner
    );
  }
  return guardsOf(project, fn).every((guard) => {
    const [test] = guard.conditions;
    const inputs = test ? inputsIn(project, [test.expression], guard) : [];
    return inputs.length > 0 && inputs.every(isCopied);
  });
}

/** A static factory that wraps a new instance in a success, and has no other way out. */
function onlyWraps(project: Project, fn: FunctionNode): boolean {
  const values = isStatic(fn) && guardsOf(project, fn).length === 0 ? returnedValues(fn) : [];
  const wrapsInstance = (value: ts.Expression): boolean => {
    const [made] =
      ts.isCallExpression(value) && stepOf(project, value) === "succeeds" ? value.arguments : [];
    return !!made && ts.isNewExpression(resolved(project, made));
  };
  return values.length > 0 && values.every(wrapsInstance);
}

/** Whether a call has no way to fail, or only a missing argument that the types rule out. */
export function cannotFail(project: Project, call: ts.CallExpression): boolean {
  const fn = calledFunction(project, call);
  if (fn && (onlyWraps(project, fn) || onlyRechecks(project, call, fn))) return true;
  const isPresent = (argument: ts.Expression): boolean => {
    const type = project.checker.getTypeAtLocation(argument);
    return !isNullable(type) && !isUnknown(type);
  };
  return (
    !!fn &&
    call.arguments.length >= fn.parameters.length &&
    call.arguments.every(isPresent) &&
    onlyRejectsAbsence(project, fn)
  );
}
