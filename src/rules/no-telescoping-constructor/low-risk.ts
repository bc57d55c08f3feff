// Long lists that a maintainer would leave alone: nobody writes their calls, or nobody can get one wrong.
import ts from "typescript";
import { ownBuildMethodsOf } from "../../builders/entries.js";
import { factoriesOf, MAX_ENTRY_ARGUMENTS } from "../../construction/factories.js";
import { isCollaborator, isOptional } from "../../construction/parameters.js";
import type { Producer } from "../../edits/builder/subjects.js";
import { BUILDER_TYPES } from "../../known/builder-names.js";
import {
  AFFINE_MATRICES,
  CONTAINER_DECORATORS,
  CONTAINER_LISTS,
  CONVENTIONAL_ORDERS,
  MATRIX_CELL,
} from "../../known/factory-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { className, classOfType, constructorOf } from "../../program/classes.js";
import { isDecorated } from "../../program/decorators.js";
import { overloadsOf } from "../../program/overloads.js";
import { cached, type Project } from "../../program/project.js";
import {
  type ClassNode,
  type FunctionNode,
  isHidden,
  isStatic,
  lastName,
  nameOf,
  parametersOf,
} from "../../program/syntax.js";
import { isCallable, isOnly, isPrimitive, isUnknown, presentMembers } from "../../program/types.js";
import {
  isMostlyCalledByName,
  isOnlyCalledWell,
  knownCalls,
  skipsParameter,
} from "./call-sites.js";
import { isOutOfAuthorsHands } from "./ownership.js";
import { countedParameters, type Limits, type Telescope } from "./telescoping.js";

type Parameters = readonly ts.ParameterDeclaration[];

/** From this many optional parameters on, callers pass `undefined` to reach the later ones. */
const MANY_OPTIONAL = 3;
const FEWEST_SERVICES = 3;

function typeKey({ checker }: Project, parameter: ts.ParameterDeclaration): unknown {
  const type = checker.getTypeAtLocation(parameter).getNonNullableType();
  // Every type that does not resolve is the same to the checker.
  return isUnknown(type) ? (parameter.type?.getText() ?? "any") : type;
}

/** A container makes the instances, or one place wires them by hand. */
function isWiring(project: Project, { fn, signature }: Producer): boolean {
  const parameters = parametersOf(signature);
  const decorators = ts.isConstructorDeclaration(fn) ? (ts.getDecorators(fn.parent) ?? []) : [];
  const isRegistered = decorators.some(({ expression }) =>
    CONTAINER_DECORATORS.has(
      lastName(ts.isCallExpression(expression) ? expression.expression : expression),
    ),
  );
  const listsNeeds =
    ts.isConstructorDeclaration(fn) &&
    fn.parent.members.some((member) => isStatic(member) && CONTAINER_LISTS.has(nameOf(member)));
  if (isRegistered || listsNeeds || parameters.some(isDecorated)) return true;
  const services = parameters.filter((each) => isCollaborator(project, each));
  // Beside two services, a clock or a sender that is a plain function is a service too.
  const functions =
    services.length > 1 ? parameters.filter((each) => isWiredFunction(project, each)) : [];
  const wired = [...new Set([...services, ...functions])];
  return areSeveral(project, wired) && wired.length >= parameters.length / 2;
}

/** A required function of a named type, which is no listener. */
function isWiredFunction(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const type = project.checker.getTypeAtLocation(parameter);
  return (
    !isOptional(parameter) &&
    !!type.aliasSymbol &&
    isCallable(type) &&
    wordsOf(nameOf(parameter) ?? "")[0] !== "on"
  );
}

/** An immutable builder hands all its values to its own next instance. */
function isBuilderItself(project: Project, { owner }: Producer): boolean {
  return (
    !!owner && BUILDER_TYPES.has(className(owner)) && ownBuildMethodsOf(project, owner).length > 0
  );
}

function areSeveral(project: Project, services: Parameters): boolean {
  return new Set(services.map((each) => typeKey(project, each))).size >= FEWEST_SERVICES;
}

function takesServices(project: Project, parameters: Parameters): boolean {
  const services = parameters.filter((each) => isCollaborator(project, each));
  return areSeveral(project, services);
}

/** The public signatures among `ways` that a call can give a single argument. */
function unarySignatures(ways: readonly FunctionNode[]): ts.SignatureDeclaration[] {
  return ways
    .filter((way) => !isHidden(way))
    .flatMap((way) => (overloadsOf(way).length > 0 ? overloadsOf(way) : way))
    .filter((way) => parametersOf(way).slice(1).every(isOptional));
}

function firstTypes(project: Project, way: ts.SignatureDeclaration): ts.Type[] {
  const [first] = parametersOf(way);
  return first ? presentMembers(project.checker.getTypeAtLocation(first)) : [];
}

/** Neither a class of the project's, nor one of the platform's, such as `URL`. */
const isPlainObject = (type: ts.Type): boolean =>
  !isPrimitive(type) &&
  !classOfType(type) &&
  !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Variable);

const objectsTakenBy = cached((project, owner: ClassNode) => {
  const ways = [constructorOf(owner) ?? [], factoriesOf(project, owner).map(({ fn }) => fn)].flat();
  return unarySignatures(ways).flatMap((way) => firstTypes(project, way).filter(isPlainObject));
});

/** Whether the same values can be given as one object: in the first place, to an overload, or to a factory. */
function acceptsOptions(project: Project, { owner, fn, signature }: Producer): boolean {
  const names = parametersOf(signature).map((each) => nameOf(each)?.replace(/^_+/, "") ?? "");
  const own = firstTypes(project, signature);
  const taken = owner
    ? objectsTakenBy(project, owner)
    : unarySignatures([fn]).flatMap((way) => firstTypes(project, way));
  // In the list itself, the object must be an alternative to the first value.
  return [...own, ...taken]
    .filter((type) => isPlainObject(type) && (own.length > 1 || type !== own[0]))
    .some((type) => names.filter((name) => type.getProperty(name)).length > names.length / 2);
}

/** How many of the names, from the first on, follow an order that everyone knows. */
function conventionalRun(names: readonly string[]): number {
  const lengths = CONVENTIONAL_ORDERS.map((order) => {
    let place = -1;
    const end = names.findIndex((name) => {
      const words = wordsOf(name).filter(
        (word) => word.length > 1 || name.length <= 2 || /[xyz]/.test(word),
      );
      place = order.findIndex((word, index) => index > place && words.includes(word));
      return place < 0;
    });
    return end < 0 ? names.length : end;
  });
  const cells = names.findIndex((name) => !MATRIX_CELL.test(name));
  return Math.max(...lengths, cells < 0 ? names.length : cells);
}

/** Whether the list is mostly numbers in a known order, and short once each such run counts as one. */
function isConventional(project: Project, parameters: Parameters, { maxParams }: Limits): boolean {
  const names = parameters.map((each) =>
    isOnly(project.checker.getTypeAtLocation(each), ts.TypeFlags.NumberLike)
      ? (nameOf(each) ?? "").replace(/^_+/, "")
      : "",
  );
  if (AFFINE_MATRICES.includes(names.join(" "))) return true;
  let [units, known] = [0, 0];
  for (let index = 0; index < names.length; units += 1) {
    const run = conventionalRun(names.slice(index));
    if (run > 1) known += run;
    index += Math.max(run, 1);
  }
  return known > names.length / 2 && units <= maxParams;
}

/**
 * Whether a reader could take one argument for another: neighbouring strings, numbers or booleans,
 * which calls give as bare literals, or several values of one type, or twins among many optional ones.
 */
function canBeMixedUp(project: Project, parameters: Parameters): boolean {
  const keys = parameters.map((each) => typeKey(project, each));
  const repeats = keys.length - new Set(keys).size;
  const hasBareTwin = (parameter: ts.ParameterDeclaration, index: number): boolean =>
    keys[index] === keys[index + 1] && isPrimitive(project.checker.getTypeAtLocation(parameter));
  return (
    repeats > 1 ||
    parameters.some(hasBareTwin) ||
    (repeats > 0 && parameters.filter(isOptional).length >= MANY_OPTIONAL)
  );
}

function isHardToCall(project: Project, { creator, excess }: Telescope, limits: Limits): boolean {
  const parameters = countedParameters(creator.signature);
  if (isConventional(project, parameters, limits)) return false;
  const isRisky =
    excess === "booleans" ||
    canBeMixedUp(project, parameters) ||
    parameters.length > 2 * limits.maxParams ||
    parameters.filter(isOptional).length > limits.maxOptional ||
    (excess !== "parameters" && parameters.length > MAX_ENTRY_ARGUMENTS) ||
    knownCalls(project, creator).calls.some((call) => skipsParameter(call, creator));
  if (!isRisky || isOnlyCalledWell(project, creator, parameters)) return false;
  // No call of a very long list is easy to check, but one that wires services is written only once.
  const isVeryLong =
    parameters.length > 2 * limits.maxParams && !takesServices(project, parameters);
  return isVeryLong || !isMostlyCalledByName(project, creator);
}

export function isLowRisk(project: Project, telescope: Telescope, limits: Limits): boolean {
  const { creator } = telescope;
  return (
    isWiring(project, creator) ||
    isBuilderItself(project, creator) ||
    !isHardToCall(project, telescope, limits) ||
    acceptsOptions(project, creator) ||
    isOutOfAuthorsHands(project, creator, limits)
  );
}
