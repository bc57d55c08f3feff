// How many arguments `build()` passes. Overloads and `arguments.length` make the count matter.
import ts from "typescript";
import { overloadsOf } from "../../program/overloads.js";
import type { Project } from "../../program/project.js";
import { type FunctionNode, parametersOf, readsArguments } from "../../program/syntax.js";
import { isOmissible } from "./inputs.js";

/** One way to make the call. */
export interface Arity {
  readonly count: number;
  /** The positions at which `undefined` will not do. */
  readonly demands: readonly number[];
  /** Whether the call goes past the overloads, to the signature that they share. */
  readonly isImplementation?: true;
}

export function countsArguments(fn: FunctionNode, signature: ts.SignatureDeclaration): boolean {
  if (signature !== fn && fn.parameters.some(({ dotDotDotToken }) => dotDotDotToken)) return true;
  return fn.getText().includes("arguments") && readsArguments(fn);
}

/** Whether `lower` is `top` with its last parameters left off. */
function isBeginningOf(
  { checker }: Project,
  lower: ts.SignatureDeclaration,
  top: ts.SignatureDeclaration,
): boolean {
  const frame = ({ typeParameters, type }: ts.SignatureDeclaration): string =>
    [...(typeParameters ?? []), type].map((node) => node?.getText()).join();
  const many = parametersOf(top);
  const takesSame = (own: ts.ParameterDeclaration, index: number): boolean => {
    const other = many[index];
    if (!other || own.dotDotDotToken || other.dotDotDotToken) return false;
    return (
      own.type?.getText() === other.type?.getText() ||
      checker.isTypeAssignableTo(checker.getTypeAtLocation(other), checker.getTypeAtLocation(own))
    );
  };
  const few = parametersOf(lower);
  return few.length < many.length && frame(lower) === frame(top) && few.every(takesSame);
}

/**
 * Whether the implementation of a ladder copes with any of its later parameters being absent.
 * Parameters that a rung adds together may rely on each other, unless they have defaults.
 */
function allowsSkipping(fn: FunctionNode, ladder: readonly Arity[]): boolean {
  const parameters = parametersOf(fn);
  if (ladder.length < 2 || ladder.at(-1)?.count !== parameters.length) return false;
  return ladder.slice(1).every(({ count }, previous) => {
    const added = parameters.slice(ladder[previous]?.count, count);
    return added.every((each) => each.initializer ?? (each.questionToken && added.length === 1));
  });
}

/** The calls that reach `fn` through `signature` or its shorter overloads, shortest first. */
export function aritiesOf(
  project: Project,
  fn: FunctionNode,
  signature: ts.SignatureDeclaration,
): Arity[] {
  const isCounted = countsArguments(fn, signature);
  const rungs = overloadsOf(fn).filter((each) => isBeginningOf(project, each, signature));
  const arities: Arity[] = [signature, ...rungs].flatMap((rung) => {
    const parameters = parametersOf(rung);
    const demands = parameters.flatMap((each, index) => (isOmissible(project, each) ? [] : index));
    const fewest = isCounted ? (demands.at(-1) ?? -1) + 1 : parameters.length;
    const counts = Array.from({ length: parameters.length - fewest + 1 }, (_, i) => fewest + i);
    return counts.map((count) => ({ count, demands }));
  });
  const replaces = (better: Arity, arity: Arity): boolean =>
    better.count === arity.count
      ? arities.indexOf(better) < arities.indexOf(arity)
      : !isCounted &&
        better.count > arity.count &&
        better.demands.every((i) => arity.demands.includes(i));
  const distinct = arities
    .filter((arity) => !arities.some((better) => replaces(better, arity)))
    .sort((a, b) => a.count - b.count);
  const demands = distinct[0]?.demands ?? [];
  return !isCounted && allowsSkipping(fn, distinct)
    ? [{ count: parametersOf(signature).length, demands, isImplementation: true }]
    : distinct;
}
