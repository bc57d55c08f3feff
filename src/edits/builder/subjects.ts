// What a builder is written for, and what it is named after.
import ts from "typescript";
import { takesOptions } from "../../builders/entries.js";
import {
  asFactory,
  factoriesOf,
  type Factory,
  successTypes,
} from "../../construction/factories.js";
import { CONVERSIONS, GENERAL_FACTORIES, MAKING_VERBS } from "../../known/factory-names.js";
import { calledFunction, returnTypeOf } from "../../program/calls.js";
import { constructorOf } from "../../program/classes.js";
import { fullestSignatureOf } from "../../program/overloads.js";
import { cached, type Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import {
  type ClassNode,
  declarationOfFunction,
  type FunctionNode,
  isHidden,
  nameOf,
  unwrapAwait,
} from "../../program/syntax.js";
import { declaredName } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";
import { isIdentifierName } from "./names.js";

/** A constructor, a static factory, or a factory that is no part of the class that it makes. */
export interface Producer {
  /** Absent for a factory that stands outside its product. */
  readonly owner: ClassNode | undefined;
  readonly fn: FunctionNode;
  /** What callers see: `fn` itself, or the overload in question. */
  readonly signature: ts.SignatureDeclaration;
  /** Present for a static factory of `owner`. */
  readonly factory: Factory | undefined;
}

export type Shape = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export type Subject = Producer | Shape;

export function isShape(subject: Subject): subject is Shape {
  return "kind" in subject;
}

/** The class or object literal that a function is a member of. */
export function holderOf(fn: FunctionNode): ClassNode | ts.ObjectLiteralExpression | undefined {
  const { parent } = declarationOfFunction(fn);
  return ts.isClassLike(parent) || ts.isObjectLiteralExpression(parent) ? parent : undefined;
}

/** `createAdminUser` gives "AdminUser", and `create` nothing. */
export function nounOf(name: string): string {
  if (GENERAL_FACTORIES.has(name)) return "";
  const rest = MAKING_VERBS.has(name) ? name.replace(/^[_$]*[A-Za-z][a-z]*_?/, "") : name;
  return capitalised(isIdentifierName(rest) ? rest : name);
}

/** The public factories of a class that do not just hand over to another. */
const recipesOf = cached((project, owner: ClassNode): readonly Factory[] => {
  const factories = factoriesOf(project, owner).filter(({ member }) => !isHidden(member));
  const all = new Set<FunctionNode | undefined>(factories.map(({ fn }) => fn));
  const handsOver = ({ fn }: Factory): boolean =>
    returnedValues(fn)
      .map(unwrapAwait)
      .some((value) => ts.isCallExpression(value) && all.has(calledFunction(project, value)));
  return factories.filter((factory) => !handsOver(factory) && !takesOptions(factory.fn));
});

/** A factory that takes what the constructor takes is the way in that the class's author meant. */
export function frontsConstructor({ owner, fn }: Factory): boolean {
  const names = constructorOf(owner)?.parameters.map(nameOf) ?? [];
  const shared = fn.parameters.filter((parameter) => names.includes(nameOf(parameter)));
  return shared.length > names.length / 2;
}

/**
 * "Chirp" for `Sound.chirp()` among other factories, whose builder must not pass for the class's.
 * Nor must that of `Header.fromFile()`, which takes a source and not the class's values.
 */
export function qualifierOf(project: Project, { factory }: Producer): string {
  if (!factory) return "";
  const isSpecial =
    (CONVERSIONS.has(factory.name) && !frontsConstructor(factory)) ||
    recipesOf(project, factory.owner).some(({ fn }) => fn !== factory.fn);
  return isSpecial ? nounOf(factory.name) : "";
}

/** What the product of a factory outside it is called: by the factory's name, else by its type. */
export function productName(project: Project, { fn }: Producer, holder: string): string {
  const [product, ...others] = successTypes(project, returnTypeOf(project, fn));
  const declared = product && others.length === 0 ? declaredName(product) : undefined;
  const noun = nounOf(nameOf(declarationOfFunction(fn)) ?? "create");
  return noun || (declared ?? capitalised(holder.replace(/(?<=.)Factory$/, "")));
}

/** A function as something that a builder can call, by one of its signatures. */
export function producerOf(
  project: Project,
  fn: FunctionNode,
  signature: ts.SignatureDeclaration = fullestSignatureOf(fn),
): Producer {
  const member = declarationOfFunction(fn);
  const factory = ts.isClassElement(member) ? asFactory(project, member) : undefined;
  const owner = ts.isConstructorDeclaration(fn) ? fn.parent : factory?.owner;
  return { owner, fn, signature, factory };
}
