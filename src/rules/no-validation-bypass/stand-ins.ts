// Plain objects that are taken for an instance of a class that validates, or are merged into one.
import ts from "typescript";
import { factoriesOf, successTypes } from "../../construction/factories.js";
import { looksParsed } from "../../construction/outside-data.js";
import { stepOf } from "../../flow/step-names.js";
import { mapWith, useOf, variableFilledBy } from "../../flow/uses.js";
import { VOUCHES } from "../../known/validation-names.js";
import { isMerge } from "../../program/calls.js";
import { classNamed, classOfType } from "../../program/classes.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { prefilter } from "../../program/prefilters.js";
import type { Project } from "../../program/project.js";
import { isExported, readsOf, resolved } from "../../program/symbols.js";
import {
  accessedName,
  type ClassNode,
  contains,
  isAccess,
  isHidden,
  isMethodCall,
  isPlainType,
  isThis,
  nameOf,
  qualifiedName,
  rootOf,
  valueOfProperty,
} from "../../program/syntax.js";
import {
  awaitedType,
  elementTypes,
  instanceTypeOf,
  isUnknown,
  presentMembers,
} from "../../program/types.js";
import {
  breachOf,
  type Bypass,
  classesGuarding,
  invariantOn,
  lastingInvariantsOf,
} from "./bypasses.js";
import { getsPast } from "./unchecked-values.js";

/** An object literal that is taken for an instance, or that `Object.assign` writes into one. */
interface Entry {
  readonly at: ts.Node;
  readonly name: string;
  readonly value: ts.Expression;
}

function entriesOf({ properties }: ts.ObjectLiteralExpression): Entry[] {
  return properties.flatMap((at) => {
    const value = valueOfProperty(at);
    const name = value && nameOf(at);
    return value && name !== undefined ? [{ at, name, value }] : [];
  });
}

function isInPublicFactory(project: Project, owner: ClassNode, node: ts.Node): boolean {
  return factoriesOf(project, owner).some(
    ({ name, member }) => contains(member, node) && !isHidden(member) && !VOUCHES.has(name),
  );
}

function bypassAmong(
  project: Project,
  kind: Bypass["kind"],
  type: ts.Type | undefined,
  entries: readonly Entry[],
): Bypass | undefined {
  const [only, ...others] = type ? presentMembers(awaitedType(project, type)) : [];
  const owner = only && others.length === 0 ? classOfType(only) : undefined;
  if (!owner) return undefined;
  for (const { at, name, value } of entries) {
    // A class may make its own instances as it likes, save in a public way in that takes outside data.
    if (contains(owner, at) && !(kind === "literal" && isInPublicFactory(project, owner, at)))
      continue;
    const invariant = invariantOn(project, owner, name);
    if (
      invariant &&
      getsPast(project, value, instanceTypeOf(project, owner), invariant.fn, invariant.input)
    )
      return { kind, at, value, ...breachOf(owner, invariant) };
  }
  return undefined;
}

/** The compiler takes a literal for an instance only if it has every member of the class. */
const mayBeInstance = prefilter(
  "whole literals",
  (project, literal: ts.ObjectLiteralExpression) => {
    if (literal.properties.some(ts.isSpreadAssignment)) return true;
    const keys = new Set(literal.properties.map(nameOf));
    const isGiven = ({ name, flags }: ts.Symbol): boolean =>
      keys.has(name) || name in Object.prototype || !!(flags & ts.SymbolFlags.Optional);
    return entriesOf(literal)
      .flatMap(({ name }) => classesGuarding(project, name))
      .some((owner) => instanceTypeOf(project, owner).getProperties().every(isGiven));
  },
);

export function bypassByLiteral(
  project: Project,
  literal: ts.ObjectLiteralExpression,
): Bypass | undefined {
  const entries = entriesOf(literal).filter(
    ({ name }) => classesGuarding(project, name).length > 0,
  );
  if (entries.length === 0) return undefined;
  const { cast } = useOf(literal);
  if (!cast && !mayBeInstance(project, literal)) return undefined;
  const type = cast ? project.checker.getTypeAtLocation(cast) : typeWantedOf(project, literal);
  return bypassAmong(project, "literal", type, entries);
}

/** What a value is taken for. `map` and `ok` take any type, so their own place decides. */
function typeWantedOf(project: Project, value: ts.Expression): ts.Type | undefined {
  const use = useOf(value);
  const list = use.kind === "returned" && !use.fn.type ? mapWith(project, use.fn) : undefined;
  const wrapper =
    use.kind === "passed" && stepOf(project, use.call) === "succeeds" ? use.call : undefined;
  const carrier = list ?? wrapper;
  const whole = carrier && !carrier.typeArguments && project.checker.getContextualType(carrier);
  if (!whole) return project.checker.getContextualType(value);
  const wanted = awaitedType(project, whole);
  return (list ? elementTypes(project, wanted) : successTypes(project, wanted))?.[0];
}

/** The class of `Object.create(Dose.prototype)`, whose constructor never runs. */
function bareInstanceOf(project: Project, value: ts.Expression): ClassNode | undefined {
  const call = resolved(project, value);
  const isCreation = isMethodCall(call) && qualifiedName(call.expression) === "Object.create";
  const [prototype] = isCreation ? call.arguments : [];
  return prototype && isAccess(prototype) && accessedName(prototype) === "prototype"
    ? classNamed(project, prototype.expression)
    : undefined;
}

/** `Object.assign(dose, patch)` */
export function bypassByMerge(project: Project, call: ts.CallExpression): Bypass | undefined {
  const [target, ...sources] = isMerge(call) ? call.arguments : [];
  if (!target || ts.isObjectLiteralExpression(target)) return undefined;
  const bare = bareInstanceOf(project, target);
  const type = bare ? instanceTypeOf(project, bare) : declaredTypeOf(project, target);
  if (!classOfType(type)) return undefined;
  const entries = sources.flatMap((source) =>
    ts.isObjectLiteralExpression(source)
      ? entriesOf(source)
      : declaredTypeOf(project, source)
          .getProperties()
          .map(({ name }) => ({ at: source, name, value: source })),
  );
  if (!bare) return bypassAmong(project, "write", type, entries);
  const isForeign = ({ value }: Entry): boolean =>
    !isThis(rootOf(value)) && classOfType(declaredTypeOf(project, value)) !== bare;
  return bypassAmong(project, "literal", type, entries.filter(isForeign));
}

/** The type that a cast, a variable or a function's head gives to a value. */
function annotationOn(value: ts.Expression): ts.TypeNode | undefined {
  const use = useOf(value);
  if (use.cast) return use.cast.type;
  if (use.kind === "returned") return use.fn.type;
  return use.kind === "stored" && ts.isVariableDeclaration(use.at) ? use.at.type : undefined;
}

/** A local variable of which nothing but fields are read is never used as an instance. */
function onlyLendsItsShape(project: Project, value: ts.Expression): boolean {
  const variable = variableFilledBy(project, useOf(value));
  if (!variable || isExported(project, variable)) return false;
  if (!ts.isIdentifier(variable.name)) return ts.isObjectBindingPattern(variable.name);
  const reads = readsOf(project, variable).map(useOf);
  return reads.length > 0 && reads.every(({ kind }) => kind === "member" || kind === "tested");
}

/** `JSON.parse(text) as Dose`, or a list of them. */
export function bypassByParsing(project: Project, value: ts.Expression): Bypass | undefined {
  const annotation = looksParsed(value) ? annotationOn(value) : undefined;
  if (!annotation || isPlainType(annotation) || onlyLendsItsShape(project, value)) return undefined;
  const type = awaitedType(
    project,
    project.checker.getTypeFromTypeNode(annotation),
  ).getNonNullableType();
  const owner = classOfType(elementTypes(project, type)?.[0] ?? type);
  const [invariant] = owner && !contains(owner, value) ? lastingInvariantsOf(project, owner) : [];
  if (
    !owner ||
    !invariant ||
    !isUnknown(awaitedType(project, project.checker.getTypeAtLocation(value)))
  )
    return undefined;
  return {
    kind: "literal",
    at: ts.isAssertionExpression(annotation.parent) ? annotation : value,
    value,
    ...breachOf(owner, invariant),
  };
}
