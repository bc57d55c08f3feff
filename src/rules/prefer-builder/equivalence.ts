// Proves that a chain of builder calls does what a direct call does, by running the builder's source
// on tokens that stand for the arguments.
import ts from "typescript";
import { isOptional } from "../../construction/parameters.js";
import { countsArguments } from "../../edits/builder/arities.js";
import { startRun } from "../../evaluation/expressions.js";
import { construct, methodOf, runFunction } from "../../evaluation/functions.js";
import { type Run, settle } from "../../evaluation/run.js";
import { isPlain, listOf, type Token, UNKNOWN, type Value } from "../../evaluation/values.js";
import { FRESH_COLLECTIONS } from "../../known/collection-names.js";
import { bodyOfDeclaration } from "../../program/calls.js";
import { checksNull } from "../../program/compiler-options.js";
import { isDecorated } from "../../program/decorators.js";
import { isBuiltIn } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { constantValueOf, declarationOf, resolved } from "../../program/symbols.js";
import {
  calleeName,
  hasModifier,
  type Invocation,
  isInvocation,
  isNullish,
  isUndefined,
  parametersOf,
  unwrap,
} from "../../program/syntax.js";
import { hasFlag, isUnknown, membersOf } from "../../program/types.js";
import { isOnlyAsserted } from "./absences.js";
import { type Candidate, isFlag } from "./candidates.js";
import type { Chain, Link } from "./chains.js";

/** `copies`: the same, except that the product gets a copy of a collection that the caller still holds. */
type Equivalence = "same" | "copies" | "differs" | "counts";

type Values = ReadonlyMap<ts.Expression, Value>;

function isInert(project: Project, expression: ts.Expression): boolean {
  const value = unwrap(expression);
  return (
    ts.isLiteralExpression(value) ||
    isNullish(value) ||
    isFlag(value) ||
    (ts.isIdentifier(value) && !!constantValueOf(project, value))
  );
}

export function keepsOrder(project: Project, { start, links }: Chain): boolean {
  const active = [...start, ...links]
    .flatMap(({ args }) => args)
    .filter((argument) => !isInert(project, argument));
  const hasEffects = active.some((argument) => !ts.isIdentifier(unwrap(argument)));
  return (
    !hasEffects || active.every((argument, index) => argument.pos >= (active[index - 1]?.pos ?? 0))
  );
}

function isCertainlyPresent(value: ts.Expression): boolean {
  return (
    ts.isLiteralExpression(value) ||
    isFlag(value) ||
    ts.isTemplateExpression(value) ||
    ts.isPrefixUnaryExpression(value) ||
    ts.isNewExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isFunctionLike(value)
  );
}

/** The ways in which an argument may turn out to be missing. */
function absencesOf(
  project: Project,
  argument: ts.Expression,
  parameter: ts.ParameterDeclaration | undefined,
): (null | undefined)[] {
  const value = resolved(project, argument);
  if (isNullish(argument) || isCertainlyPresent(value)) return [];
  const type = project.checker.getTypeAtLocation(argument);
  const isOpen = isUnknown(type) || type.isTypeParameter();
  const admits = (flags: ts.TypeFlags): boolean =>
    isOpen || membersOf(type).some((member) => hasFlag(member, flags));
  // The type of `ports[name]` leaves out `undefined`, and a default is there to catch just that.
  const hasDefault = !!parameter && isOptional(parameter);
  const mayBeUndefined =
    hasDefault ||
    ts.isElementAccessExpression(value) ||
    // A builder copies a collection, which fails on nothing.
    (!!collectionAt(project, argument) && isOnlyAsserted(project, argument));
  return [
    ...(mayBeUndefined || admits(ts.TypeFlags.VoidLike) ? [undefined] : []),
    ...((hasDefault && !checksNull(project)) || admits(ts.TypeFlags.Null) ? [null] : []),
  ];
}

/** Nobody else holds a new collection, so nobody can tell it from its copy. */
function isUnshared(project: Project, argument: ts.Expression): boolean {
  const value = unwrap(argument);
  if (!isInvocation(value)) return ts.isArrayLiteralExpression(value);
  const callee =
    FRESH_COLLECTIONS.has(calleeName(value)) && declarationOf(project, value.expression);
  return !!callee && isBuiltIn(project, callee);
}

function runChain(run: Run, { product }: Candidate, chain: Chain, values: Values): Value {
  const { route, start, links, build, target } = chain;
  const self: Value = ts.isClassLike(product) ? { kind: "class", owner: product } : UNKNOWN;
  const valuesOf = ({ args, asList }: Pick<Link, "args" | "asList">): Value[] => {
    const given = args.map((each) => values.get(each));
    return asList ? [listOf(given)] : given;
  };
  // An `async` build that returns the factory's promise settles as that promise does.
  const mayBeAsync = hasModifier(target, ts.ModifierFlags.Async);
  if (route.kind === "options") {
    const entries = new Map(links.map((link) => [link.name, valuesOf(link)[0]]));
    return runFunction(
      run,
      route.fn,
      self,
      [{ kind: "object", entries, isLost: false }],
      mayBeAsync,
    );
  }
  const first = start.flatMap(({ args }) => valuesOf({ args, asList: false }));
  const opener = route.kind === "static" ? bodyOfDeclaration(route.member) : undefined;
  let builder =
    route.kind === "class"
      ? construct(run, route.builder, first)
      : opener && runFunction(run, opener, self, first);
  for (const link of links) {
    const setter = methodOf(run, builder, link.name);
    builder = setter ? runFunction(run, setter, builder, valuesOf(link)) : UNKNOWN;
  }
  const fn = build && methodOf(run, builder, build.name);
  return fn ? runFunction(run, fn, builder, [], mayBeAsync) : UNKNOWN;
}

function compare(
  project: Project,
  candidate: Candidate,
  chain: Chain,
  values: Values,
): Equivalence {
  const { target } = chain;
  const product: Token = { kind: "token", isPresent: true };
  const received: (readonly Value[])[] = [];
  const run = startRun(project, (fn, args) =>
    fn === target && received.push(args) > 0 ? product : undefined,
  );
  const result = settle(() => runChain(run, candidate, chain, values));
  const [passed, ...again] = received;
  if (!run.isExact || result !== product || !passed || again.length > 0) return "differs";

  const expected = [...values];
  const parameters = parametersOf(target);
  const padsRest =
    parameters.some(({ dotDotDotToken }) => dotDotDotToken) &&
    Math.max(passed.length, parameters.length - 1) !==
      Math.max(expected.length, parameters.length - 1);
  // A decorator that wraps the callee sees how many arguments there are.
  const counts =
    countsArguments(target, target) || (ts.isMethodDeclaration(target) && isDecorated(target));
  if (padsRest || (passed.length !== expected.length && counts)) return "counts";
  let equivalence: Equivalence = "same";
  for (let index = 0; index < Math.max(passed.length, expected.length); index += 1) {
    const [[argument, value] = [], actual] = [expected[index], passed[index]];
    if (actual === value) continue;
    if (
      !argument ||
      isPlain(actual) ||
      actual.kind !== "token" ||
      !value ||
      actual.copyOf !== value
    )
      return "differs";
    if (actual.collection !== actual.copyOf.collection) return "differs";
    if (!isUnshared(project, argument)) equivalence = "copies";
  }
  return equivalence;
}

function collectionAt({ checker }: Project, argument: ts.Expression): string | undefined {
  const type = checker.getTypeAtLocation(argument).getNonNullableType();
  const name = checker.isTupleType(type) ? "Array" : type.getSymbol()?.name;
  return /^(?:Readonly)?(Array|Set|Map)$/.exec(name ?? "")?.[1];
}

/** The arguments as present values, then with each doubtful one missing, then with all of them. */
function casesOf(project: Project, call: Invocation, { target }: Chain): Values[] {
  const args = call.arguments ?? [];
  const present = args.map((argument): [ts.Expression, Value] => [
    argument,
    isNullish(argument)
      ? isUndefined(argument)
        ? undefined
        : null
      : { kind: "token", isPresent: true, collection: collectionAt(project, argument) },
  ]);
  const absent = args.flatMap((argument, index) =>
    absencesOf(project, argument, parametersOf(target)[index]).map(
      (value): [ts.Expression, Value] => [argument, value],
    ),
  );
  const changes = [[], ...absent.map((each) => [each]), ...(absent.length > 1 ? [absent] : [])];
  return changes.map((change) => new Map([...present, ...change]));
}

export function equivalenceOf(project: Project, candidate: Candidate, chain: Chain): Equivalence {
  let equivalence: Equivalence = "same";
  for (const values of casesOf(project, candidate.call, chain)) {
    const found = compare(project, candidate, chain, values);
    if (found === "differs" || found === "counts") return found;
    if (found === "copies") equivalence = found;
  }
  return equivalence;
}
