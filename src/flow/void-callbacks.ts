// Callbacks whose result nobody receives.
import ts from "typescript";
import { signaturesOf } from "../program/calls.js";
import { prefilter } from "../program/prefilters.js";
import { cached, type Project } from "../program/project.js";
import { callTaking, type Invocation, isPlainType, nameOf } from "../program/syntax.js";
import { callSignaturesOf, elementTypes, hasFlag, presentMembers } from "../program/types.js";
import { factOf } from "./callees.js";
import { callbackResultOf, useOf } from "./uses.js";

/** Whether whoever receives a function ignores what it returns. */
export function isVoidCallback(project: Project, fn: ts.Expression): boolean {
  if (callbackResultOf(project, fn) === "ignored") return true;
  // `satisfies` leaves a function the type that it has.
  const holder = ts.isPropertyAssignment(fn.parent) ? fn.parent.parent : fn;
  const kept = ts.isSatisfiesExpression(holder.parent) ? useOf(holder.parent) : undefined;
  if (kept?.kind === "stored" && ts.isVariableDeclaration(kept.at) && !kept.at.type) return false;
  const signatures =
    project.checker.getContextualType(fn)?.getNonNullableType().getCallSignatures() ?? [];
  return (
    signatures.length > 0 &&
    signatures.every((each) => hasFlag(each.getReturnType(), ts.TypeFlags.Void))
  );
}

/** Whether a call is declared to take a `void` callback or a predicate in this position. */
export function mayIgnoreResult(
  project: Project,
  call: Invocation,
  callback: ts.Expression,
): boolean {
  if (factOf(project, call, "callbackResult")) return true;
  const index = call.arguments?.indexOf(callback) ?? -1;
  return signaturesOf(project, call).some(({ parameters }) => {
    const parameter = parameters[index] ?? parameters.at(-1);
    return !!parameter && takesVoidCallback(project, parameter);
  });
}

const takesVoidCallback = cached((project, parameter: ts.Symbol): boolean => {
  const declaration = parameter.valueDeclaration;
  if (
    declaration &&
    ts.isParameter(declaration) &&
    declaration.type &&
    isPlainType(declaration.type)
  )
    return false;
  const type = project.checker.getTypeOfSymbol(parameter);
  return (elementTypes(project, type) ?? [type]).flatMap(presentMembers).some(
    (each) =>
      // Working out the bound of a conditional type costs more than a look at the argument.
      hasFlag(each, ts.TypeFlags.Conditional) ||
      callSignaturesOf(project, each.getConstraint() ?? each).some((signature) =>
        hasFlag(signature.getReturnType(), ts.TypeFlags.Void),
      ),
  );
});

/** Whether the declarations leave it open that a function, as an argument or as an option in one, is such a callback. */
export const mayBeVoidCallback = prefilter("callback takers", (project, fn: ts.Expression) => {
  const use = useOf(fn);
  // What a curried function takes is known only after inference.
  if (use.kind === "passed")
    return (
      ts.isCallExpression(use.call.expression) || mayIgnoreResult(project, use.call, use.value)
    );
  const call = use.kind === "contained" ? callTaking(use.whole) : undefined;
  const { parent } = use.value;
  if (!call || !ts.isPropertyAssignment(parent)) return true;
  return signaturesOf(project, call)
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => presentMembers(project.checker.getTypeOfSymbol(parameter)))
    .flatMap(
      (options) => (options.getConstraint() ?? options).getProperty(nameOf(parent) ?? "") ?? [],
    )
    .some((option) => takesVoidCallback(project, option));
});
