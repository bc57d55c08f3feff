// The chain of setters, or the options object, that would stand for a call.
import ts from "typescript";
import { type Builder, builderOfType, type Method } from "../../builders/builders.js";
import type { BuilderEntry, OptionsEntry } from "../../builders/entries.js";
import {
  callsTo,
  type Feed,
  parameterMapOf,
  singleValueSetters,
} from "../../builders/parameter-map.js";
import { namesake, spelling } from "../../builders/setters.js";
import { isOptional } from "../../construction/parameters.js";
import { ADDERS } from "../../known/builder-names.js";
import { calledDeclaration, calledFunction } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import {
  type FunctionNode,
  type Invocation,
  isUndefined,
  nameOf,
  parametersOf,
} from "../../program/syntax.js";
import { type Candidate, isFlag, type Route } from "./candidates.js";

/** An argument of the call, and the parameter or the property that takes it instead. */
export interface Placement {
  readonly taker: ts.ParameterDeclaration | ts.PropertySignature;
  readonly args: readonly ts.Expression[];
}

/** A setter or an option, with the arguments of the original call that it takes. */
export interface Link extends Placement {
  readonly name: string;
  /** The arguments of a rest parameter go to a setter that takes an array. */
  readonly asList: boolean;
}

export interface Chain {
  readonly route: Route;
  readonly target: FunctionNode;
  /** What the entry takes by position. */
  readonly start: readonly Placement[];
  readonly links: readonly Link[];
  /** Absent for an options object. */
  readonly build: { readonly name: string; readonly fn: FunctionNode } | undefined;
}

function isNeeded(parameter: ts.ParameterDeclaration): boolean {
  return !isOptional(parameter) && !parameter.dotDotDotToken;
}

function entryParameters(
  project: Project,
  entry: BuilderEntry,
): readonly ts.ParameterDeclaration[] {
  const declaration =
    entry.kind === "class"
      ? constructorOf(entry.builder)
      : entry.member.name &&
        project.checker.getTypeAtLocation(entry.member.name).getCallSignatures()[0]?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) ? parametersOf(declaration) : [];
}

function namesOf({ parameter, fields }: Feed): string[] {
  return [...fields, nameOf(parameter)].flatMap((name) => (name ? spelling(name) : []));
}

/** The setter that writes what the build passes for a parameter, or else one named for it. */
function setterFor(builder: Builder, feed: Feed): Method | undefined {
  const names = namesOf(feed);
  const setters = singleValueSetters(builder);
  const isNamed = ({ name, source }: Method): boolean =>
    (!ADDERS.has(name) || names.includes(spelling(name))) &&
    [namesake(name), ...(source ? parametersOf(source.fn) : []).map(nameOf)].some((each) =>
      names.includes(spelling(each ?? "")),
    );
  return (
    feed.setters[0] ??
    setters.find(isNamed) ??
    setters.find(({ name }) => names.includes(namesake(name)))
  );
}

/** The arguments that a parameter takes. An `undefined` that only holds its place is not one. */
function argumentsAt(
  project: Project,
  call: Invocation,
  feed: Feed,
  index: number,
): ts.Expression[] {
  const given = (call.arguments ?? []).slice(
    index,
    feed.parameter.dotDotDotToken ? undefined : index + 1,
  );
  // An overload may require what the implementation does not.
  const called = calledDeclaration(project, call);
  const declared = (called && parametersOf(called)[index]) ?? feed.parameter;
  // The cast in `undefined as Port` may be the last use of that type.
  const mayGo = (argument: ts.Expression): boolean =>
    isUndefined(argument) &&
    !(
      project.program.getCompilerOptions().noUnusedLocals &&
      /\bas\s.*\p{Lu}/su.test(argument.getText())
    );
  return isOptional(declared) && given.every(mayGo) ? [] : given;
}

function longestCall(
  project: Project,
  fn: FunctionNode,
  target: FunctionNode,
): Invocation | undefined {
  const count = (call: Invocation): number => call.arguments?.length ?? 0;
  return callsTo(project, fn, target).sort((a, b) => count(b) - count(a))[0];
}

function optionsChain(
  project: Project,
  call: Invocation,
  fn: OptionsEntry,
  target: FunctionNode,
): Chain | undefined {
  const [options] = parametersOf(fn);
  const members = options
    ? project.checker.getTypeAtLocation(options).getNonNullableType().getProperties()
    : [];
  const feeds = parameterMapOf(
    project,
    { fn, builder: undefined },
    target,
    longestCall(project, fn, target),
  );
  const links: Link[] = [];
  for (const [index, feed] of feeds.entries()) {
    const member = members.find(({ name }) => feed.fields.includes(name));
    const isRequired = member && !(member.flags & ts.SymbolFlags.Optional);
    const asList = !!feed.parameter.dotDotDotToken;
    const args =
      isRequired && !asList
        ? (call.arguments ?? []).slice(index, index + 1)
        : argumentsAt(project, call, feed, index);
    if (args.length === 0) continue;
    const taker = member?.declarations?.find(ts.isPropertySignature);
    if (!member || !taker) return undefined;
    links.push({ name: member.name, taker, args, asList });
  }
  const isComplete = members.every(
    ({ name, flags }) =>
      flags & ts.SymbolFlags.Optional || links.some((link) => link.name === name),
  );
  return isComplete
    ? { route: { kind: "options", fn }, target, start: [], links, build: undefined }
    : undefined;
}

function builderChain(
  project: Project,
  call: Invocation,
  route: BuilderEntry,
  target: FunctionNode,
): Chain | "unread" | undefined {
  const builder = builderOfType(project, route.type);
  const method = builder?.methods.find(
    ({ role, source }) => role === "build" && source && returnedValues(source.fn).length > 0,
  );
  if (!builder || !method?.source) return "unread";
  const { fn } = method.source;
  if (parametersOf(fn).some(isNeeded)) return undefined;

  const feeds = parameterMapOf(project, { fn, builder }, target, longestCall(project, fn, target));
  const taken = new Set<number>();
  const start: Placement[] = [];
  for (const [position, taker] of entryParameters(project, route).entries()) {
    const byName = feeds.findIndex((feed) => namesOf(feed).includes(spelling(nameOf(taker) ?? "")));
    const index = byName < 0 && isNeeded(taker) ? position : byName;
    const argument = call.arguments?.[index];
    if (!argument && isNeeded(taker)) return undefined;
    if (!argument) break;
    taken.add(index);
    start.push({ taker, args: [argument] });
  }
  const links: Link[] = [];
  for (const [index, feed] of feeds.entries()) {
    const args = taken.has(index) ? [] : argumentsAt(project, call, feed, index);
    if (args.length === 0) continue;
    const setter = setterFor(builder, feed);
    const [taker] = setter?.source ? parametersOf(setter.source.fn) : [];
    if (!setter || !taker) return undefined;
    const asList = !!feed.parameter.dotDotDotToken && !taker.dotDotDotToken;
    links.push({ name: setter.name, taker, args, asList });
  }
  return { route, target, start, links, build: { name: method.name, fn } };
}

/**
 * The chain that looks as if it says what the call says. Whether it does is for a proof to show.
 * Absent if the route has no place for one of the values, or would name none that needs it.
 */
export function chainFor(
  project: Project,
  { call, problem }: Candidate,
  route: Route,
): Chain | "unread" | undefined {
  const target = calledFunction(project, call);
  if (call.arguments?.some(ts.isSpreadElement)) return undefined;
  if (!target) return "unread";
  const chain =
    route.kind === "options"
      ? optionsChain(project, call, route.fn, target)
      : builderChain(project, call, route, target);
  if (typeof chain !== "object") return chain;
  const named = chain.links.flatMap(({ args }) => args);
  return (problem === "flags" ? named.some(isFlag) : named.length > 0) ? chain : undefined;
}
