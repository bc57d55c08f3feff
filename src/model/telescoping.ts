// The constructors and factories of a class whose calls are hard to read.
import ts from "typescript";
import { builderEntriesOf } from "./builders/entries.js";
import { constructorOf, type ClassNode } from "./classes.js";
import { factoriesOf, type Factory } from "./factories.js";
import { factoryLadder, overloadLadder, overloadsOf } from "./ladders.js";
import { isBoolean, isDecorated, isOptional, isService } from "./parameters.js";
import type { Project } from "./project.js";
import { isAmbient, isHidden, hasModifier, parametersOf, type FunctionNode } from "./syntax.js";

export interface Limits {
  readonly maxParams: number;
  readonly maxOptional: number;
  readonly maxBooleans: number;
}

/** A constructor or a static factory. */
export interface Creator {
  readonly owner: ClassNode;
  readonly fn: FunctionNode;
  /** Absent for the constructor. */
  readonly factory: Factory | undefined;
}

export interface Telescope {
  /** What a builder would call. Of a ladder of factories, it is the longest. */
  readonly creator: Creator;
  /** The declaration to report: of a ladder, its shortest rung. */
  readonly at: ts.NamedDeclaration;
  readonly excess: "parameters" | "optional" | "booleans" | "overloads" | "factories";
  readonly count: number;
  readonly limit: number;
}

const MAX_RUNGS = 2;

type Excess = Omit<Telescope, "creator" | "at">;

function isInjected(project: Project, parameters: readonly ts.ParameterDeclaration[]): boolean {
  return parameters.every((parameter) => isService(project, parameter) !== false);
}

function excessOf(
  project: Project,
  signature: ts.SignatureDeclaration,
  limits: Limits,
): Excess | undefined {
  const counted = parametersOf(signature).filter((parameter) => !isDecorated(parameter));
  const flags =
    counted.length > limits.maxBooleans ? counted.filter((each) => isBoolean(project, each)) : [];
  const measures: Excess[] = [
    { excess: "parameters", count: counted.length, limit: limits.maxParams },
    { excess: "optional", count: counted.filter(isOptional).length, limit: limits.maxOptional },
    { excess: "booleans", count: flags.length, limit: limits.maxBooleans },
  ];
  const found = measures.find(({ count, limit }) => count > limit);
  return found && !isInjected(project, counted) ? found : undefined;
}

function telescopeOf(project: Project, creator: Creator, limits: Limits): Telescope[] {
  const { fn, factory } = creator;
  const ladder = overloadLadder(project, fn);
  if (ladder[0] && ladder.length > MAX_RUNGS) {
    return [
      { creator, at: ladder[0], excess: "overloads", count: ladder.length, limit: MAX_RUNGS },
    ];
  }
  // Callers see the overloads, not the implementation behind them.
  const overloads = overloadsOf(fn);
  for (const signature of overloads.length > 0 ? overloads : [fn]) {
    const excess = excessOf(project, signature, limits);
    if (excess)
      return [{ creator, at: signature === fn ? (factory?.member ?? fn) : signature, ...excess }];
  }
  return [];
}

export function telescopesOf(project: Project, owner: ClassNode, limits: Limits): Telescope[] {
  if (isAmbient(owner)) return [];
  const factories = factoriesOf(project, owner).filter(({ member }) => !isHidden(member));
  const rungs = factories.length > MAX_RUNGS ? factoryLadder(project, owner) : [];
  const ladder = rungs.length > MAX_RUNGS ? rungs : [];

  const creators: Creator[] = factories
    .filter((factory) => !ladder.includes(factory))
    .map((factory) => ({ owner, fn: factory.fn, factory }));
  const fn = constructorOf(owner);
  if (fn && !hasModifier(fn, ts.ModifierFlags.Private))
    creators.unshift({ owner, fn, factory: undefined });
  const found = creators.flatMap((creator) => telescopeOf(project, creator, limits));

  const [bottom, top] = [ladder[0], ladder.at(-1)];
  if (bottom && top) {
    const creator = { owner, fn: top.fn, factory: top };
    found.push({
      creator,
      at: bottom.member,
      excess: "factories",
      count: ladder.length,
      limit: MAX_RUNGS,
    });
  }
  return found.length > 0 && builderEntriesOf(project, owner).length === 0 ? found : [];
}
