// Wrappers, such as `retry(job)`, that give whatever their callback, or another call, returns.
import ts from "typescript";
import { mapWith, useOf } from "../../flow/uses.js";
import { argumentFor, calledFunction, returnTypeOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import {
  type FunctionNode,
  isFunctionValue,
  isPlainType,
  qualifiedName,
  unwrap,
  unwrapAwait,
} from "../../program/syntax.js";
import { awaitedType, hasFlag } from "../../program/types.js";

const MAX_HANDED_ON = 16;

/** The callbacks whose result a call gives, if each is written in place. */
export function jobsRelayedBy(
  project: Project,
  call: ts.CallExpression,
  callee: ts.SignatureDeclaration,
): FunctionNode[] | undefined {
  const given = awaitedType(project, returnTypeOf(project, callee));
  if (!hasFlag(given, ts.TypeFlags.Instantiable)) return undefined;
  const jobs = callee.parameters
    .filter((parameter) =>
      project.checker
        .getTypeAtLocation(parameter)
        .getCallSignatures()
        .some((each) => awaitedType(project, each.getReturnType()) === given),
    )
    .map((parameter) => argumentFor(call, parameter));
  const written = jobs.flatMap((job) => (job && isFunctionValue(job) ? job : []));
  return written.length > 0 && written.length === jobs.length ? written : undefined;
}

/** The promises of `Promise.all([a, b])` or `Promise.all(rows.map(save))`. */
function joinedBy(project: Project, call: ts.CallExpression): readonly ts.Expression[] {
  // A list that has a name may be gone through again.
  const list = call.arguments[0] && unwrap(call.arguments[0]);
  if (list && ts.isArrayLiteralExpression(list)) return list.elements;
  const job = list && ts.isCallExpression(list) ? list.arguments.find(isFunctionValue) : undefined;
  return job && mapWith(project, job) ? returnedValues(job) : [];
}

/** The calls whose replies this one only hands on: as a wrapper, or as a `Promise.all` that is dropped. */
export function callsHandedOnBy(project: Project, call: ts.CallExpression): ts.CallExpression[] {
  const isJoin = qualifiedName(call.expression) === "Promise.all" && useOf(call).kind === "dropped";
  const wrapper = isJoin ? undefined : calledFunction(project, call);
  const values = isJoin ? joinedBy(project, call) : wrapper ? returnedValues(wrapper) : [];
  const calls = values.slice(0, MAX_HANDED_ON).map(unwrapAwait).filter(ts.isCallExpression);
  // A wrapper that declares `unknown` or `void` keeps the reply from its callers.
  const hidesReply = !!wrapper?.type && isPlainType(wrapper.type);
  return calls.length === values.length && !hidesReply ? calls : [];
}
