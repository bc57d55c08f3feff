// What a decorator may do to its class.
import ts from "typescript";
import { calledFunction, functionOf } from "./calls.js";
import type { Project } from "./project.js";
import { returnedValues } from "./returns.js";
import { resolved, variableOf } from "./symbols.js";
import { baseExpression, type ClassNode, type FunctionNode, isNullish, unwrap } from "./syntax.js";
import { isNullable, isUnknown } from "./types.js";

export function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && !!ts.getDecorators(node);
}

/** Whether a decorator gives back nothing, its class, or a subclass of it. */
function keepsStatics(project: Project, fn: FunctionNode): boolean {
  return returnedValues(fn).every((returned) => {
    const value = resolved(project, returned);
    const kept = (ts.isClassExpression(value) && baseExpression(value)) || value;
    return isNullish(value) || variableOf(project, kept) === fn.parameters[0];
  });
}

/** Whether a decorator may put something in the class's place that lacks its static members. */
export function mayBeReplaced(project: Project, owner: ClassNode): boolean {
  return (ts.getDecorators(owner) ?? []).some(({ expression }) => {
    const inner = unwrap(expression);
    const factory = ts.isCallExpression(inner) ? calledFunction(project, inner) : undefined;
    const bodies = (factory ? returnedValues(factory) : [inner]).map((each) =>
      functionOf(project, each),
    );
    if (bodies.every((fn) => fn !== undefined))
      return !bodies.every((fn) => keepsStatics(project, fn));
    const results = project.checker
      .getTypeAtLocation(inner)
      .getCallSignatures()
      .map((each) => each.getReturnType());
    return results.some((type) => !isNullable(type) && !isUnknown(type));
  });
}
