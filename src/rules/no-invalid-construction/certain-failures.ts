// The calls whose constants a guard is certain to reject.
import ts from "typescript";
import { isCall } from "../../builders/chains.js";
import type { Life } from "../../builders/instances.js";
import { meets, presetOf } from "../../builders/prefilled.js";
import { requirementsOf, satisfies } from "../../builders/requirements.js";
import { failsForWantOfSetter } from "../../builders/trial-runs.js";
import { guardsOf } from "../../construction/guards.js";
import { type Failure, truthOf, UNKNOWN } from "../../evaluation/values.js";
import { constantAt, failureIn, runTarget, type Target } from "../../evaluation/verdicts.js";
import type { Routine } from "../../flow/callbacks.js";
import { type Condition, conditionsAt } from "../../flow/conditions.js";
import { storesIn } from "../../flow/field-writes.js";
import { placeOfValue } from "../../flow/places.js";
import { predicateOf } from "../../flow/predicates.js";
import { OFF_VALUES, PLACEHOLDER, VALIDATORS } from "../../known/validation-names.js";
import { constructorOf, lineageOf, nearestConstructorOf } from "../../program/classes.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, type Project } from "../../program/project.js";
import { variableOf } from "../../program/symbols.js";
import {
  calleeName,
  type ClassNode,
  type FunctionNode,
  type Invocation,
  isAccess,
  isInvocation,
  isMethodCall,
  isThis,
  lastName,
  nameOf,
  ownNodes,
  rootOf,
  textOfName,
} from "../../program/syntax.js";
import { isOnly } from "../../program/types.js";

function mayBeConstant(project: Project, argument: ts.Expression): boolean {
  const root = rootOf(argument);
  if (
    isThis(root) ||
    ts.isFunctionLike(root) ||
    ts.isNewExpression(root) ||
    ts.isAwaitExpression(root)
  )
    return false;
  if (ts.isObjectLiteralExpression(root) && root.properties.length > 0) {
    return root.properties.some((each) => {
      const value = ts.isPropertyAssignment(each)
        ? each.initializer
        : ts.isSpreadAssignment(each)
          ? each.expression
          : each.name;
      return ts.isExpression(value) && mayBeConstant(project, value);
    });
  }
  if (!ts.isIdentifier(root)) return true;
  // Nothing is known of the members of what a caller supplies.
  const variable = isAccess(argument) ? variableOf(project, root) : undefined;
  return !(variable && ts.isParameter(variable)) && constantAt(project, argument) !== UNKNOWN;
}

/** Only a constant, or a default, can be known to be wrong. */
export function mayPassConstant(project: Project, call: Invocation): boolean {
  return (
    !call.arguments?.length || call.arguments.some((argument) => mayBeConstant(project, argument))
  );
}

const mayReject = cached((project, target: FunctionNode | ClassNode | undefined): boolean => {
  const fn = target && ts.isClassLike(target) ? nearestConstructorOf(project, target) : target;
  if (!fn || fn.parameters.length === 0) return false;
  const setsThroughAccessor =
    ts.isClassLike(fn.parent) &&
    fn.parent.members.some(
      (member) =>
        ts.isSetAccessor(member) && storesIn(fn).some(({ field }) => field === nameOf(member)),
    );
  return (
    setsThroughAccessor ||
    guardsOf(project, fn).length > 0 ||
    (ts.isConstructorDeclaration(fn)
      ? lineageOf(project, fn.parent).map(constructorOf)
      : [fn]
    ).some((each) => each && callsOwnValidator(each))
  );
});

function callsOwnValidator(fn: FunctionNode): boolean {
  return ownNodes(fn).some(
    (node) =>
      isMethodCall(node) && isThis(node.expression.expression) && VALIDATORS.has(calleeName(node)),
  );
}

/** The constant that a guard rejects may also keep the call from running at all. */
function cannotHold(project: Project, { expression, holds }: Condition): boolean {
  return truthOf(constantAt(project, expression)) === !holds;
}

/** `createLogger(false)` or `createLogger("silent")` is asked to make nothing. */
function isSwitchedOff(project: Project, { how, reason }: Failure): boolean {
  const test = reason && how === "returnsNothing" ? predicateOf(reason) : undefined;
  if (!test || !ts.isParameter(placeOfValue(project, test.subject).root)) return false;
  return test.kind === "equals"
    ? test.holds && OFF_VALUES.has(textOfName(test.other) ?? lastName(test.other))
    : test.kind === "truthy" &&
        isOnly(declaredTypeOf(project, test.subject), ts.TypeFlags.BooleanLike);
}

/** The guard that a call is certain to fail. */
export function certainFailure(
  project: Project,
  call: Invocation,
  target: Target,
): Failure | undefined {
  if (call.arguments?.some(ts.isSpreadElement)) return undefined;
  if (!mayReject(project, target.factory ?? target.owner) || !mayPassConstant(project, call))
    return undefined;

  const args = (call.arguments ?? []).map((argument) => constantAt(project, argument));
  if (args.some((each) => typeof each === "string" && PLACEHOLDER.test(each))) return undefined;
  const failure =
    args.length === 0 || args.some((each) => each !== UNKNOWN)
      ? failureIn(runTarget(project, target, args))
      : undefined;
  return failure && !isSwitchedOff(project, failure) && mayBeReached(project, call)
    ? failure
    : undefined;
}

export function mayBeReached(project: Project, call: ts.Node): boolean {
  return conditionsAt(project, call, { only: cannotHold, limit: 1 }).length === 0;
}

function leavesRequirementUnmet(project: Project, { builder, uses }: Life): boolean {
  const start = uses.find(({ kind }) => kind === "create")?.at;
  const preset = start && isInvocation(start) ? presetOf(project, start, builder) : undefined;
  const methods = [...new Set(uses.filter(isCall).map(({ method }) => method))];
  return methods
    .flatMap((method) => requirementsOf(project, builder).get(method) ?? [])
    .some(
      (requirement) =>
        !satisfies(project, methods, requirement) && !meets(project, preset, requirement),
    );
}

/** An incomplete build is another mistake. */
export function lacksSetter(project: Project, life: Life, routine: Routine): boolean {
  return leavesRequirementUnmet(project, life) || !!failsForWantOfSetter(project, life, routine);
}
