// What shows that a value which a class stores has a constraint.
import ts from "typescript";
import { classesIn } from "../../builders/entries.js";
import { type Check } from "../../construction/checks.js";
import { appliesTo, type Constraint, constraintsIn } from "../../construction/documented.js";
import { inputsIn } from "../../construction/inputs.js";
import { documentersOf, type Slot, typeOfSlot } from "../../construction/invariants.js";
import { throwsTagsOf } from "../../errors/throws-tags.js";
import { isErrorType } from "../../errors/values.js";
import { anyOverlap, ownPlace } from "../../flow/places.js";
import { NO_QUALIFIERS, OWN_VALIDATORS } from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { bodyOfDeclaration } from "../../program/calls.js";
import { className, constructorOf, lineageOf, overriddenBy } from "../../program/classes.js";
import { isDecorated } from "../../program/decorators.js";
import { outlineOf } from "../../program/outline.js";
import { cached, cachedBySyntax, type Project } from "../../program/project.js";
import { soleValueOf } from "../../program/returns.js";
import {
  baseExpression,
  calleeName,
  type ClassNode,
  descendants,
  type FunctionNode,
  hasModifier,
  isAccess,
  isFunction,
  isHidden,
  isMethodCall,
  isPrivate,
  isThis,
  lastName,
  nameOf,
  ownNodes,
} from "../../program/syntax.js";
import {
  elementTypes,
  instanceTypeOf,
  isOnly,
  isUnknown,
  presentMembers,
} from "../../program/types.js";
import { ownTypeFor, relianceOn } from "./entities.js";
import { setterEvidence } from "./guarded-setters.js";
import { holdsItsNamesake, promisesConstraint, suggestsConstraint } from "./promising-names.js";
import { mayThrow } from "./throwing.js";
import { isWrapped } from "./wrappers.js";

export type Evidence =
  | {
      readonly kind: "setter";
      readonly setter: FunctionNode;
      readonly check: Check;
      readonly parameter: ts.ParameterDeclaration;
    }
  | { readonly kind: "documented"; readonly constraints: readonly Constraint[] }
  | { readonly kind: "unusedValidator"; readonly method: ts.ClassElement }
  /** A test is run on the value, and its answer is dropped. */
  | { readonly kind: "ignoredVerdict"; readonly call: ts.CallExpression }
  /** A method takes the value apart as if it were well formed. */
  | { readonly kind: "reliedOn"; readonly at: ts.Node }
  /** A class that validates such values stands beside this one. */
  | { readonly kind: "ownType"; readonly type: ClassNode }
  /** The factory's type names an error that it never returns. */
  | { readonly kind: "declaredError"; readonly errors: readonly ts.Type[] }
  | { readonly kind: "throwsTag" | "className" | "parameterName" };

export interface Names {
  readonly classNames: readonly string[];
  readonly parameterNames: boolean;
}

/** A brand, a union of literals, a tuple or a class already guarantees what there is to guarantee. */
export function isUnconstrained(project: Project, type: ts.Type): boolean {
  const members = presentMembers(type);
  return (
    members.length > 0 &&
    members.every(
      (each) =>
        isOnly(each, ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt) ||
        (!!elementTypes(project, each) && !project.checker.isTupleType(each)),
    )
  );
}

function isNarrow(project: Project, type: ts.Type): boolean {
  return presentMembers(type).every(
    (each) => each.isIntersection() || each.isLiteral() || project.checker.isTupleType(each),
  );
}

const namesUsedIn = cachedBySyntax(
  (owner: ClassNode) => new Set(descendants(owner).filter(isAccess).map(lastName)),
);

/** A method that a base class leaves abstract and keeps from outsiders, so that each subclass must call its own. */
function isDutyOfSubclass(project: Project, method: ts.ClassElement): boolean {
  const isKept = (base: ts.Declaration): boolean =>
    isHidden(base) ||
    classesIn(method.getSourceFile()).some((sibling) => {
      const constructor = constructorOf(sibling);
      return (
        !!constructor &&
        lineageOf(project, sibling).some((each) => each === base.parent) &&
        ownNodes(constructor).some(
          (node) => isMethodCall(node) && calleeName(node) === nameOf(method),
        )
      );
    });
  return overriddenBy(project, method).some(
    (base) => hasModifier(base, ts.ModifierFlags.Abstract) && isKept(base),
  );
}

function isCalledOnIt(project: Project, owner: ClassNode, name: string): boolean {
  const isFromOutside = (node: ts.Node): boolean =>
    isMethodCall(node) && calleeName(node) === name && !isThis(node.expression.expression);
  return (
    lineageOf(project, owner).some((each) => namesUsedIn(each).has(name)) ||
    outlineOf(owner.getSourceFile()).actions.some(isFromOutside)
  );
}

/** The methods that are named like validators, that only their class could call, and that it does not. */
export const uncalledValidatorsOf = cached((project, owner: ClassNode) =>
  owner.members.flatMap((method) => {
    const [name = "", fn] = [nameOf(method), bodyOfDeclaration(method)];
    const isValidator = OWN_VALIDATORS.has(name);
    const isCalled = (): boolean =>
      isPrivate(method)
        ? namesUsedIn(owner).has(name)
        : !isDutyOfSubclass(project, method) || isCalledOnIt(project, owner, name);
    // A framework may call a decorated method.
    return fn && isValidator && !isDecorated(method) && !isCalled() ? [{ method, name, fn }] : [];
  }),
);

/** `checkToken` and `newToken` may be about an `adminToken`. A `bearerToken` is another one. */
function namesField(text: string, field: string): boolean {
  const [words, own] = [wordsOf(text), wordsOf(field)];
  const at = words.indexOf(own.at(-1) ?? "");
  const qualifier = words[at - 1];
  return (
    at >= 0 &&
    (own.length === 1 || !qualifier || own.includes(qualifier) || NO_QUALIFIERS.has(qualifier))
  );
}

function unusedValidator(project: Project, owner: ClassNode, slot: Slot): Evidence | undefined {
  const found = uncalledValidatorsOf(project, owner).find(({ name, fn }) => {
    // A constructor cannot wait for a check.
    if (hasModifier(fn, ts.ModifierFlags.Async)) return false;
    const isNamed = (text: string | undefined): boolean => namesField(text ?? "", slot.field ?? "");
    const takesIt = fn.parameters.some(
      (each) =>
        isNamed(nameOf(each)) ||
        (slot.parameter.parent.parameters.length === 1 &&
          each.type?.getText() === slot.parameter.type?.getText()),
    );
    return (
      takesIt ||
      isNamed(name) ||
      anyOverlap(inputsIn(project, fn.body ? [fn.body] : []), [ownPlace(slot.field ?? "")])
    );
  });
  return found && { kind: "unusedValidator", method: found.method };
}

function onlyConstructs(factory: ts.SignatureDeclaration): boolean {
  const value = isFunction(factory) ? soleValueOf(factory) : undefined;
  return !!value && ts.isNewExpression(value) && !!value.arguments?.every(ts.isIdentifier);
}

function cannotThrow(
  project: Project,
  owner: ClassNode,
  constructor: ts.SignatureDeclaration,
): boolean {
  const code = [constructor, ...owner.members.filter(ts.isPropertyDeclaration)].flatMap(ownNodes);
  const setters = owner.members.filter(ts.isSetAccessor).map(nameOf);
  return (
    !baseExpression(owner) &&
    !code.some(
      (node) => mayThrow(project, node) || (isAccess(node) && setters.includes(lastName(node))),
    )
  );
}

function hasUnresolvedBase(project: Project, owner: ClassNode): boolean {
  const base = baseExpression(owner);
  return !!base && isUnknown(project.checker.getTypeAtLocation(base));
}

/** The strongest sign that a slot has a constraint. `others` are further declarations that document it. */
export function evidenceFor(
  project: Project,
  owner: ClassNode,
  slot: Slot,
  names: Names,
  others: readonly ts.Node[] = [],
): Evidence | undefined {
  const constructor = slot.parameter.parent;
  const isWrapper = isWrapped(project, owner, slot);
  const setter = setterEvidence(project, owner, slot);
  if (setter && !isNarrow(project, typeOfSlot(project, slot))) return setter;

  const stated = constraintsIn([
    ...documentersOf(project, owner, slot),
    ...others,
    ...(isWrapper ? [owner] : []),
  ]);
  const constraints = stated.filter(
    (each) =>
      isUnconstrained(project, typeOfSlot(project, slot)) &&
      appliesTo(project, each, typeOfSlot(project, slot)),
  );
  if (constraints.length > 0) return { kind: "documented", constraints };
  const unused = unusedValidator(project, owner, slot);
  if (unused) return unused;
  // A factory that only calls `new` speaks for the constructor.
  const factories = others
    .filter(ts.isParameter)
    .map(({ parent }) => parent)
    .filter(onlyConstructs);
  if (
    [constructor, ...factories]
      .flatMap(throwsTagsOf)
      .some((tag) => !/^@\w+\s+\W*(never|nothing|none)\b/i.test(tag.getText())) &&
    cannotThrow(project, owner, constructor)
  )
    return { kind: "throwsTag" };
  const name = slot.key ?? nameOf(slot.parameter) ?? "";
  const used = relianceOn(project, owner, slot, name) ?? ownTypeFor(project, owner, name);
  if (!used && !isWrapper && !names.parameterNames) return undefined;
  const type = typeOfSlot(project, slot);
  // An error carries the very value that was wrong.
  if (
    !isUnconstrained(project, type) ||
    isErrorType(project, instanceTypeOf(project, owner)) ||
    hasUnresolvedBase(project, owner)
  )
    return undefined;
  if (
    isWrapper &&
    holdsItsNamesake(owner, slot) &&
    promisesConstraint(className(owner), names.classNames, type)
  )
    return { kind: "className" };
  if (used) return used;
  return names.parameterNames && suggestsConstraint(name, type)
    ? { kind: "parameterName" }
    : undefined;
}
