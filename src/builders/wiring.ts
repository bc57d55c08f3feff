// Lines up what a builder passes with what its product asks for today. The two may have drifted apart.
import ts from "typescript";
import { isOptional } from "../construction/parameters.js";
import { calledDeclaration, returnTypeOf } from "../program/calls.js";
import { overloadsOf } from "../program/overloads.js";
import { cached, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { resolved, resolvedAwait } from "../program/symbols.js";
import {
  descendants,
  enclosingFunction,
  type FunctionNode,
  type Invocation,
  isInvocation,
  isUndefined,
  nameOf,
  parametersOf,
  textOfName,
  valueOfProperty,
} from "../program/syntax.js";
import { builderDefinedBy } from "./builders.js";
import { takesOptions } from "./entries.js";
import { type Assembler, type Supply, supplyOf, targetOfCall } from "./parameter-map.js";
import { namesake, spelling } from "./setters.js";

/** A parameter of a constructor or factory, or a property of an object type. */
export interface Want {
  /** Absent for a destructured parameter. */
  readonly name: string | undefined;
  readonly declaration: ts.Declaration;
  readonly isRequired: boolean;
  readonly isRest: boolean;
}

/** An argument of the call that makes the product, or a property of the literal that is the product. */
export interface Pass extends Supply {
  readonly node: ts.Node;
  readonly value: ts.Expression;
  /** What receives it now. */
  readonly receiver: Want | undefined;
  /** What it is meant for: its namesake, or else whatever stands in its place among its neighbours. */
  readonly want: Want | undefined;
  readonly isNamesake: boolean;
}

interface Made {
  readonly wants: readonly Want[];
  readonly passes: readonly Pass[];
}

export interface Call extends Made {
  readonly kind: "call";
  readonly node: Invocation;
  readonly target: FunctionNode;
  readonly signature: ts.SignatureDeclaration;
  /** Overloads may take several calls, of which this is the longest. */
  readonly isOnly: boolean;
}

export interface Literal extends Made {
  readonly kind: "literal";
  readonly node: ts.ObjectLiteralExpression;
  readonly shape: ts.InterfaceDeclaration | ts.TypeAliasDeclaration;
}

export type Wiring = (Call | Literal) & { readonly assembler: Assembler };

/** The spellings under which the builder takes a value. */
function spellingsOfSupply({ fields, setters }: Supply): string[] {
  const own = [...fields, ...setters.flatMap((setter) => [setter.name, namesake(setter.name)])];
  return fields.length === 1 ? own.map(spelling) : [];
}

/** The spellings that stand for a parameter. `toString` is held as `toStringValue`. */
function spellingsOfWant({ name = "" }: Want): string[] {
  const wanted = spelling(name);
  return name in Object.prototype ? [wanted, `${wanted}value`] : [wanted];
}

function wantsOf(signature: ts.SignatureDeclaration): Want[] {
  return parametersOf(signature).map((declaration) => ({
    name: nameOf(declaration),
    declaration,
    isRequired: !isOptional(declaration) && !declaration.dotDotDotToken,
    isRest: !!declaration.dotDotDotToken,
  }));
}

function lineUp(
  given: readonly (Supply & { value: ts.Expression })[],
  wants: readonly Want[],
): Pass[] {
  const wanted = wants.map(spellingsOfWant);
  const homes = given.map((supply, index) => {
    const here = wants[index];
    const own = spellingsOfSupply(supply);
    const goesBy = (spellings: readonly string[] = []): boolean =>
      spellings.some((each) => own.includes(each));
    // `size` and `_size` may both be parameters.
    const exact = wants.findIndex(({ name }) => supply.setters.some((each) => each.name === name));
    if (goesBy(wanted[index]) || (here && !here.name && exact < 0)) return index;
    return wanted.findIndex(goesBy);
  });
  const meant = homes.map((home, index) => {
    const rival = given[home];
    if (home < 0 || home === index || !rival) return home;
    // One value may be passed twice, and `id` may be the `userId` where the `id` is made up.
    const isPart = spelling(wants[index]?.name ?? "").includes(spelling(wants[home]?.name ?? ""));
    const isDecided = rival.fields.length === 0 && !isUndefined(rival.value) && isPart;
    return homes[home] === home || isDecided ? -1 : home;
  });
  const claimed = new Set(meant);
  const shiftAt = (index: number): number => (meant[index] ?? index) - index;
  const passes = given.map((supply, index): Pass => {
    const isNamesake = (meant[index] ?? -1) >= 0;
    const before = meant.findLastIndex((home, at) => at < index && home >= 0);
    const after = meant.findIndex((home, at) => at > index && home >= 0);
    const place = isNamesake
      ? meant[index]
      : [before, after]
          .map((neighbour) => index + (neighbour < 0 ? 0 : shiftAt(neighbour)))
          .concat(index)
          .find((each) => wants[each] && !claimed.has(each));
    if (place !== undefined) claimed.add(place);
    const rest = wants.at(-1)?.isRest ? wants.at(-1) : undefined;
    const receiver = wants[index] ?? rest;
    const want = place === undefined ? (receiver === rest ? rest : undefined) : wants[place];
    return { ...supply, node: supply.value, receiver, want, isNamesake };
  });
  // After two parameters change places, a value of the builder's own belongs in the one left open.
  const [open, ...others] = wants.slice(0, given.length).filter((_, index) => !claimed.has(index));
  const displaced =
    others.length === 0 && passes.find(({ want, fields }) => !want && fields.length === 0);
  return passes.map((pass) => (pass === displaced ? { ...pass, want: open } : pass));
}

function callIn(
  project: Project,
  assembler: Assembler,
  results: readonly ts.Expression[],
): Call | undefined {
  const calls = results.filter(isInvocation).flatMap((node) => {
    const target = targetOfCall(project, node);
    return target && node.arguments?.length ? { node, target } : [];
  });
  const readings = calls.flatMap(({ node, target }) => {
    const given = (node.arguments ?? []).map((value) => ({
      value,
      ...supplyOf(project, assembler, value),
    }));
    const overloads =
      ts.isFunctionDeclaration(target) && target.name
        ? (project.checker.getSymbolAtLocation(target.name)?.declarations ?? [])
            .filter(ts.isFunctionDeclaration)
            .filter(({ body }) => !body)
        : overloadsOf(target);
    // After a spread, positions are not known.
    if (given.slice(0, -1).some(({ value }) => ts.isSpreadElement(value))) return [];
    // The overload that the compiler chose stands, as long as it takes this many arguments.
    const chosen = overloads.length > 0 ? calledDeclaration(project, node) : target;
    const isApt = (signature: ts.SignatureDeclaration): boolean =>
      signature === chosen &&
      signature.parameters.length >= given.length &&
      !wantsOf(signature)
        .slice(given.length)
        .some(({ isRequired }) => isRequired);
    const apt = overloads.filter(isApt);
    return (apt.length > 0 ? apt : overloads.length > 0 ? overloads : [target]).map(
      (signature): Call => {
        const wants = wantsOf(signature);
        const isOnly = calls.filter((each) => each.target === target).length === 1;
        return {
          kind: "call",
          node,
          target,
          signature,
          isOnly,
          wants,
          passes: lineUp(given, wants),
        };
      },
    );
  });
  const named = ({ passes }: Call): number => passes.filter(({ isNamesake }) => isNamesake).length;
  const faults = ({ passes, wants }: Call): number =>
    passes.filter(({ want, receiver }) => !want || want !== receiver).length +
    Math.abs(wants.length - passes.length);
  const [best] = readings.sort((a, b) => named(b) - named(a) || faults(a) - faults(b));
  const last = best?.passes.at(-1);
  return last && ts.isSpreadElement(last.value) && !last.want?.isRest ? undefined : best;
}

/** `port: this.#port`, also inside `...(this.#port === undefined ? {} : { port: this.#port })`. */
function assignmentIn(
  property: ts.ObjectLiteralElementLike,
): ts.ObjectLiteralElementLike | undefined {
  if (!ts.isSpreadAssignment(property)) return property;
  const [only, ...others] = descendants(property)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties);
  return others.length === 0 ? only : undefined;
}

function literalIn(
  project: Project,
  assembler: Assembler,
  node: ts.ObjectLiteralExpression,
): Literal | undefined {
  const type = assembler.fn.type && returnTypeOf(project, assembler.fn);
  const shape = (type?.aliasSymbol ?? type?.getSymbol())?.declarations?.find(
    (each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
  );
  if (!type || !shape || type.isUnion() || type.getStringIndexType()) return undefined;
  const wants = type.getProperties().map(({ name, flags, declarations }) => ({
    name,
    declaration: declarations?.[0] ?? shape,
    isRequired: !(flags & ts.SymbolFlags.Optional),
    isRest: false,
  }));
  const passes: Pass[] = [];
  for (const property of node.properties) {
    const assignment = assignmentIn(property);
    const key = textOfName(assignment?.name);
    if (!assignment || key === undefined) return undefined;
    const value = valueOfProperty(assignment);
    if (!value) return undefined;
    const want = wants.find(({ name }) => name === key);
    passes.push({
      ...supplyOf(project, assembler, value),
      node: property,
      value,
      receiver: want,
      want,
      isNamesake: !!want,
    });
  }
  // One property gone and one come, in the same place, is a new name.
  const renamed = passes.map((pass, index) => {
    const want = pass.want ?? wants[index];
    const isFree = !passes.some((other) => other.want === want);
    return !pass.want && isFree ? { ...pass, want, receiver: want } : pass;
  });
  return { kind: "literal", node, shape, wants, passes: renamed };
}

/** The `new Server(…)` of `Object.freeze(new Server(…))` and `ok(new Server(…))`. */
function productIn(project: Project, returned: ts.Expression): ts.Expression {
  const value = resolvedAwait(project, returned);
  const [only, ...others] = ts.isCallExpression(value) ? value.arguments : [];
  const inner = only && others.length === 0 ? resolved(project, only) : undefined;
  return inner && ts.isNewExpression(inner) ? inner : value;
}

function assemblerOf(project: Project, fn: FunctionNode): Assembler | undefined {
  if (takesOptions(fn)) return { fn, builder: undefined };
  const isBuild =
    ts.isClassLike(fn.parent) && project.settings.buildMethods.includes(nameOf(fn) ?? "");
  const builder = isBuild ? builderDefinedBy(project, fn.parent) : undefined;
  return builder && { fn, builder };
}

/** Absent unless `fn` is a build method or a `fromOptions` that returns one call or one literal. */
export const wiringOf = cached((project, fn: FunctionNode): Wiring | undefined => {
  const assembler = assemblerOf(project, fn);
  if (!assembler) return undefined;
  const results = returnedValues(fn).map((value) => productIn(project, value));
  const [first] = results;
  const made =
    results.length === 1 && first && ts.isObjectLiteralExpression(first)
      ? assembler.builder && literalIn(project, assembler, first)
      : callIn(project, assembler, results);
  return made && { ...made, assembler };
});

/** A value that goes to another parameter than the one that it is named for. */
export function isMisplaced({ isNamesake, want, receiver }: Pass): boolean {
  return isNamesake && want !== receiver;
}

/** Whether a call is that of a builder which feeds its values to the wrong parameters. */
export function isMiswired(project: Project, call: Invocation): boolean {
  const fn = enclosingFunction(call);
  const wiring = fn && wiringOf(project, fn);
  return wiring?.node === call && wiring.passes.some(isMisplaced);
}
