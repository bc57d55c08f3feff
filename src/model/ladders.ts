// Overloads and delegating factories that each add parameters to the one before.
import ts from "typescript";
import { calledFunction } from "./calls.js";
import { isStatic, type ClassNode } from "./classes.js";
import { factoriesOf, type Factory } from "./factories.js";
import { extendsParameters } from "./parameters.js";
import type { Project } from "./project.js";
import { nameOf, parametersOf, returnedValues, unwrapAwait, type FunctionNode } from "./syntax.js";

/** The signatures that callers see of a constructor or method, if it is overloaded. */
export function overloadsOf(fn: FunctionNode): ts.SignatureDeclaration[] {
  if (!ts.isClassLike(fn.parent)) return [];
  return fn.parent.members
    .filter((member) => ts.isConstructorDeclaration(member) || ts.isMethodDeclaration(member))
    .filter((member) => member.kind === fn.kind && !member.body && nameOf(member) === nameOf(fn))
    .filter((member) => isStatic(member) === isStatic(fn));
}

function longest<Rung>(ladders: readonly Rung[][]): Rung[] {
  return ladders.reduce((best, ladder) => (ladder.length > best.length ? ladder : best), []);
}

/** The longest run of overloads in which each extends the one before, shortest first. */
export function overloadLadder(project: Project, fn: FunctionNode): ts.SignatureDeclaration[] {
  const ladders: ts.SignatureDeclaration[][] = [];
  for (const rung of overloadsOf(fn).sort(
    (a, b) => parametersOf(a).length - parametersOf(b).length,
  )) {
    const below = ladders.filter((ladder) =>
      extendsParameters(project, ladder.at(-1) ?? rung, rung),
    );
    ladders.push([...longest(below), rung]);
  }
  return longest(ladders);
}

/** The longest run of factories that each hand over to one with more parameters, shortest first. */
export function factoryLadder(project: Project, owner: ClassNode): Factory[] {
  const factories = factoriesOf(project, owner);
  function delegate({ fn }: Factory): Factory | undefined {
    const calls = returnedValues(fn).map(unwrapAwait).filter(ts.isCallExpression);
    const callees = calls.map((call) => calledFunction(project, call));
    return factories.find(
      (next) => callees.includes(next.fn) && extendsParameters(project, fn, next.fn),
    );
  }
  function climb(factory: Factory): Factory[] {
    const next = delegate(factory);
    return next ? [factory, ...climb(next)] : [factory];
  }
  const chain = longest(factories.map(climb));
  // The shorter factories may also all call the longest one directly.
  const fans = factories.map((top) => {
    const rungs = factories
      .filter((factory) => delegate(factory) === top)
      .sort((a, b) => a.fn.parameters.length - b.fn.parameters.length);
    const rises = rungs.every((rung, index) =>
      extendsParameters(project, rung.fn, (rungs[index + 1] ?? top).fn),
    );
    return rises ? [...rungs, top] : [];
  });
  return longest([chain, ...fans]);
}
