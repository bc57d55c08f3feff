// Whether a constructor or a factory is certain to reject what it is given.
import ts from "typescript";
import type { Place } from "../flow/places.js";
import type { Project } from "../program/project.js";
import {
  type ClassNode,
  enclosingClass,
  type FunctionNode,
  parametersOf,
  unwrap,
} from "../program/syntax.js";
import { evaluate, startRun } from "./expressions.js";
import { construct, runFunction } from "./functions.js";
import { Frame, settle } from "./run.js";
import { type Failure, isComposite, isPlain, UNKNOWN, type Value } from "./values.js";

/** The value of an expression where it stands. One that fails is reported there, and is unknown here. */
export function constantAt(project: Project, expression: ts.Expression): Value {
  const inner = unwrap(expression);
  if (ts.isNewExpression(inner) || ts.isFunctionLike(inner) || ts.isAwaitExpression(inner))
    return UNKNOWN;
  const value = settle(() => evaluate(new Frame(startRun(project), UNKNOWN), inner));
  return !isPlain(value) && value.kind === "failure" ? UNKNOWN : value;
}

export function isKnown(project: Project, expression: ts.Expression): boolean {
  const isWhole = (value: Value): boolean =>
    isPlain(value) ||
    (isComposite(value) &&
      !value.isLost &&
      !value.owner &&
      [...value.entries.values()].every(isWhole));
  return isWhole(constantAt(project, expression));
}

export function runTarget(
  project: Project,
  { owner, factory }: Target,
  args: readonly Value[],
): Value {
  const run = startRun(project);
  if (factory)
    return settle(() =>
      runFunction(run, factory, owner ? { kind: "class", owner } : UNKNOWN, args, true),
    );
  return owner ? settle(() => construct(run, owner, args)) : UNKNOWN;
}

export function failureIn(value: Value): Failure | undefined {
  return !isPlain(value) && value.kind === "failure" && value.failure.reason
    ? value.failure
    : undefined;
}

/** Whether a validator is certain to refuse a constant that is given for one of its inputs. */
export function rejectsConstant(
  project: Project,
  fn: FunctionNode,
  input: Place,
  constant: ts.Expression,
): boolean {
  if (input.path.length > 0) return false;
  const args = parametersOf(fn).map((parameter) =>
    parameter === input.root ? constantAt(project, constant) : UNKNOWN,
  );
  const result = runTarget(
    project,
    { owner: enclosingClass(fn), factory: ts.isConstructorDeclaration(fn) ? undefined : fn },
    args,
  );
  return result === false || !!failureIn(result);
}

/** A class to construct, or a factory to call. */
export interface Target {
  readonly owner: ClassNode | undefined;
  readonly factory: FunctionNode | undefined;
}
