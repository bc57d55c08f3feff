// Error unions as functions return them: bare, promised, in arrays, or lazy.
import type ts from "typescript";
import { cached, type Project } from "../project.js";
import { declaredName, elementTypes, presentMembers, promisedType } from "../types.js";
import { errorUnionOf, type ErrorUnion } from "./unions.js";

export interface Outcome {
  /** The outermost layer around the union, if there is one. */
  readonly wrapper: "promise" | "array" | "thunk" | undefined;
  readonly union: ErrorUnion;
  /** The errors of every union inside. */
  readonly errors: readonly ts.Type[];
}

/** Recursive types such as `type Tree = Tree[]` have no last layer. */
const MAX_LAYERS = 4;

function peel(project: Project, type: ts.Type): [Outcome["wrapper"], readonly ts.Type[]] {
  const promised = promisedType(project, type);
  if (promised) return ["promise", [promised]];
  const [only, ...others] = presentMembers(type);
  if (!only || others.length > 0 || errorUnionOf(project, type)) return [undefined, []];
  const elements = elementTypes(project, only);
  if (elements) return ["array", elements];
  // Any function could return a result. Only fp-ts's `TaskEither` and its kin stand for one.
  const [run] = declaredName(only)?.endsWith("Either") ? only.getCallSignatures() : [];
  return run?.parameters.length === 0 ? ["thunk", [run.getReturnType()]] : [undefined, []];
}

function find(project: Project, type: ts.Type, layers: number): Outcome | undefined {
  const [wrapper, inside] = layers > 0 ? peel(project, type) : [undefined, []];
  if (!wrapper) {
    const union = errorUnionOf(project, type);
    return union && { wrapper, union, errors: union.errors };
  }
  const found = inside.flatMap((inner) => find(project, inner, layers - 1) ?? []);
  const errors = [...new Set(found.flatMap((outcome) => outcome.errors))];
  return found[0] && { wrapper, union: found[0].union, errors };
}

export const outcomeOfType = cached((project, type: ts.Type) => find(project, type, MAX_LAYERS));

export const outcomeOf = cached((project, expression: ts.Node) =>
  outcomeOfType(project, project.checker.getTypeAtLocation(expression)),
);
