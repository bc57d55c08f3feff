// Wrappers, such as `retry(job)`, that give whatever their callback returns.
import ts from "typescript";
import { argumentFor, returnTypeOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { type FunctionNode, isFunctionValue } from "../../program/syntax.js";
import { awaitedType, hasFlag } from "../../program/types.js";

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
