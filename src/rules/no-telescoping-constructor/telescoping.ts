// The constructors and factories of a class whose calls are hard to read.
import ts from "typescript";
import { ownBuildMethodsOf } from "../../builders/entries.js";
import { type Creator, factoriesOf, MAX_ENTRY_ARGUMENTS } from "../../construction/factories.js";
import {
  demandsToken,
  isBoolean,
  isCollaborator,
  isOptional,
  isService,
  isSettings,
} from "../../construction/parameters.js";
import type { Producer } from "../../edits/builder/subjects.js";
import { COMPONENT_ORDERS, ERROR_OPTIONS } from "../../known/factory-names.js";
import { bodyOfDeclaration } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import { isDecorated } from "../../program/decorators.js";
import { extendsParameters, overloadLadder, overloadsOf } from "../../program/overloads.js";
import type { Project } from "../../program/project.js";
import {
  type ClassNode,
  declarationOfFunction,
  type FunctionNode,
  hasModifier,
  isAmbient,
  isHidden,
  isStatic,
  nameOf,
  parametersOf,
} from "../../program/syntax.js";
import { isCallable, isUnknown } from "../../program/types.js";
import { factoryLadder } from "./factory-ladders.js";
import { hasNamedWayIn } from "./remedied.js";

export interface Limits {
  readonly maxParams: number;
  readonly maxOptional: number;
  readonly maxBooleans: number;
  /** From this many services on, a value or two among them is still only wiring. */
  readonly minServices: number;
}

export interface Telescope {
  /** What a builder would call. Of a ladder of factories, it is the longest. */
  readonly creator: Producer;
  /** The declaration to report: of a ladder, its shortest rung. */
  readonly at: ts.NamedDeclaration;
  readonly excess: "parameters" | "optional" | "booleans" | "overloads" | "factories";
  readonly count: number;
  readonly limit: number;
}

export const MAX_RUNGS = 2;

type Excess = Omit<Telescope, "creator" | "at">;

function isInjected(
  project: Project,
  parameters: readonly ts.ParameterDeclaration[],
  { minServices }: Limits,
): boolean {
  const values = parameters.filter((parameter) => isService(project, parameter) === false);
  // One settings object is wired in with the services, and already names its values.
  const settings = values.find((value) => isSettings(project, value));
  const others = values.filter((value) => value !== settings);
  const typeOf = (each: ts.Node): ts.Type =>
    project.checker.getTypeAtLocation(each).getNonNullableType();
  // Several of one type that holds data are values, though they have methods. An unresolved type may be a service.
  const countsAlone = (each: ts.ParameterDeclaration): boolean =>
    isCollaborator(project, each) || isCallable(typeOf(each)) || isUnknown(typeOf(each));
  const services = new Set(
    parameters
      .filter((each) => !values.includes(each))
      .map((each) => (countsAlone(each) ? each : typeOf(each))),
  ).size;
  const types = new Set(others.map(typeOf));
  // A value or two in a long list of services cannot be mixed up if their types differ.
  return (
    others.length === 0 ||
    (services >= minServices && others.length <= 2 && types.size === others.length)
  );
}

/** The components of a vector or a colour have an order that every reader knows. */
function areComponents(parameters: readonly ts.ParameterDeclaration[]): boolean {
  return COMPONENT_ORDERS.includes(parameters.map((each) => nameOf(each)).join(" "));
}

/** The parameters that a caller must tell apart. A container fills the decorated ones, and the language has set an error's options. */
export function countedParameters(signature: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parametersOf(signature).filter(
    (parameter) => !isDecorated(parameter) && !ERROR_OPTIONS.has(parameter.type?.getText()),
  );
}

export function excessOf(
  project: Project,
  signature: ts.SignatureDeclaration,
  limits: Limits,
): Excess | undefined {
  const counted = countedParameters(signature);
  const flags =
    counted.length > limits.maxBooleans ? counted.filter((each) => isBoolean(project, each)) : [];
  const measures: Excess[] = [
    { excess: "parameters", count: counted.length, limit: limits.maxParams },
    { excess: "optional", count: counted.filter(isOptional).length, limit: limits.maxOptional },
    { excess: "booleans", count: flags.length, limit: limits.maxBooleans },
  ];
  const found = measures.find(({ count, limit }) => count > limit);
  const isConventional = found?.excess === "optional" && areComponents(counted);
  return found && !isConventional && !isInjected(project, counted, limits) ? found : undefined;
}

/** The longest overload that extends `signature`. One builder then serves both. */
function longestFrom(
  project: Project,
  fn: FunctionNode,
  signature: ts.SignatureDeclaration,
): ts.SignatureDeclaration {
  return overloadsOf(fn).reduce(
    (best, next) => (extendsParameters(project, best, next) ? next : best),
    signature,
  );
}

export function telescopeOf(project: Project, creator: Producer, limits: Limits): Telescope[] {
  const { fn } = creator;
  const ladder = overloadLadder(project, fn);
  const [bottom, top] = [ladder[0], ladder.at(-1)];
  if (bottom && top && ladder.length > MAX_RUNGS) {
    const excess = { excess: "overloads", count: ladder.length, limit: MAX_RUNGS } as const;
    return [{ creator: { ...creator, signature: top }, at: bottom, ...excess }];
  }
  // Callers see the overloads, not the implementation behind them.
  const overloads = overloadsOf(fn);
  for (const signature of overloads.length > 0 ? overloads : [fn]) {
    const excess = excessOf(project, signature, limits);
    const at = signature === fn ? declarationOfFunction(fn) : signature;
    if (excess)
      return [
        { creator: { ...creator, signature: longestFrom(project, fn, signature) }, at, ...excess },
      ];
  }
  return [];
}

/** A builder's constructor takes its services and the few required values, even if those are all booleans. */
function startsBuilder(
  project: Project,
  { parent, parameters }: ts.ConstructorDeclaration,
): boolean {
  return (
    ownBuildMethodsOf(project, parent).length > 0 &&
    parameters.filter((each) => !isCollaborator(project, each)).length <= MAX_ENTRY_ARGUMENTS
  );
}

/** Whether the syntax alone leaves room for an excess. */
export function mayTelescope(fn: FunctionNode, limits: Limits): boolean {
  const fewest = Math.min(limits.maxParams, limits.maxOptional, limits.maxBooleans);
  return fn.parameters.length > fewest || overloadsOf(fn).length > 0;
}

export function telescopesOf(project: Project, owner: ClassNode, limits: Limits): Telescope[] {
  if (isAmbient(owner)) return [];
  // Telling a factory takes its return type, which a class with only short static methods is spared.
  const statics = owner.members
    .filter(isStatic)
    .flatMap((member) =>
      ts.isMethodDeclaration(member) ? member : (bodyOfDeclaration(member) ?? []),
    );
  const hasLongStatic = statics.some((fn) => fn.parameters.length > 1 || mayTelescope(fn, limits));
  const factories = (hasLongStatic ? factoriesOf(project, owner) : []).filter(
    ({ member }) => !isHidden(member),
  );
  const rungs =
    factories.length > MAX_RUNGS ? factoryLadder(project, factoriesOf(project, owner)) : [];
  const ladder = rungs.length > MAX_RUNGS ? rungs : [];

  const creators: Creator[] = factories
    .filter((factory) => !ladder.includes(factory))
    .map((factory) => ({ owner, fn: factory.fn, signature: factory.fn, factory }));
  const fn = constructorOf(owner);
  if (
    fn &&
    !hasModifier(fn, ts.ModifierFlags.Private) &&
    !demandsToken(project, fn) &&
    !startsBuilder(project, fn)
  )
    creators.unshift({ owner, fn, signature: fn, factory: undefined });
  const found = creators.flatMap((creator) => telescopeOf(project, creator, limits));

  const [bottom, top] = [ladder[0], ladder.at(-1)];
  if (bottom && top) {
    const creator = {
      owner,
      fn: top.fn,
      signature: overloadsOf(top.fn).at(-1) ?? top.fn,
      factory: top,
    };
    found.push({
      creator,
      at: bottom.member,
      excess: "factories",
      count: ladder.length,
      limit: MAX_RUNGS,
    });
  }
  return found.filter(({ creator }) => !hasNamedWayIn(project, creator));
}
