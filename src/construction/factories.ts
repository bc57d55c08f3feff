// The ways into a class besides `new`: its static factories.
import ts from "typescript";
import { errorUnionOf, isResultLike } from "../errors/unions.js";
import { bodyOfDeclaration, returnTypeOf } from "../program/calls.js";
import { className, classNamed } from "../program/classes.js";
import { cached, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { isUnresolvedType } from "../program/symbols.js";
import {
  type ClassNode,
  enclosingClass,
  type FunctionNode,
  isStatic,
  isThis,
  nameOf,
  ownNodes,
} from "../program/syntax.js";
import {
  awaitedType,
  instanceTypeOf,
  presentMembers,
  propertyType,
  typeArgumentsOf,
} from "../program/types.js";

export interface Factory {
  readonly owner: ClassNode;
  readonly name: string;
  /** The static method, or the static property that holds the function. */
  readonly member: ts.ClassElement;
  readonly fn: FunctionNode;
}

/** What a type gives on success, once it is awaited and taken out of any error union. */
export function successTypes(project: Project, type: ts.Type): ts.Type[] {
  const awaited = awaitedType(project, type);
  const members = presentMembers(awaited);
  const union = errorUnionOf(project, awaited);
  if (!isResultLike(project, awaited)) return members;
  const successes = members.filter((member) => !union?.failures.includes(member));
  if (union?.shape === "plain") return successes;
  return successes.flatMap((member) => {
    const held = union?.valueSlot && propertyType(project, member, union.valueSlot);
    return (held ? [held] : typeArgumentsOf(project, member)).flatMap(presentMembers);
  });
}

/** Whether a type is the class itself: bare, promised or in an error union. */
export function yieldsInstance(project: Project, type: ts.Type, owner: ClassNode): boolean {
  const symbol = instanceTypeOf(project, owner).getSymbol();
  return [...presentMembers(awaitedType(project, type)), ...successTypes(project, type)].some(
    (each) => each.getSymbol() === symbol,
  );
}

/** The factory that a class member is, if it is static and returns its class. */
export function asFactory(project: Project, member: ts.ClassElement): Factory | undefined {
  const owner = member.parent;
  const name = nameOf(member);
  const fn = isStatic(member) && !ts.isAccessor(member) ? bodyOfDeclaration(member) : undefined;
  if (!fn || name === undefined || !ts.isClassLike(owner)) return undefined;
  const type = returnTypeOf(project, fn);
  const isInstance = (value: ts.Expression): boolean =>
    ts.isNewExpression(value) && constructedClass(project, value) === owner;
  // Where the return type does not resolve, the body still shows what is made.
  const isFactory = isUnresolvedType(project, type)
    ? returnedValues(fn).some(isInstance)
    : yieldsInstance(project, type, owner);
  return isFactory ? { owner, name, member, fn } : undefined;
}

export const factoriesOf = cached((project, owner: ClassNode): readonly Factory[] =>
  owner.members.flatMap((member) => asFactory(project, member) ?? []),
);

/** "Port.parse()" */
export function factoryLabel({ owner, name }: Factory): string {
  return `${className(owner)}.${name}()`;
}

/** The class that `new X(…)` or `new this(…)` makes. */
export function constructedClass(project: Project, call: ts.NewExpression): ClassNode | undefined {
  return isThis(call.expression) ? enclosingClass(call) : classNamed(project, call.expression);
}

/** The places in a function where it makes an instance of `owner`. */
export function constructionsIn(
  project: Project,
  fn: FunctionNode,
  owner: ClassNode,
): ts.NewExpression[] {
  return ownNodes(fn)
    .filter(ts.isNewExpression)
    .filter((call) => constructedClass(project, call) === owner);
}

/** A constructor or a static factory. */
export interface Creator {
  readonly owner: ClassNode;
  readonly fn: FunctionNode;
  /** What callers see: `fn` itself, or the overload in question. */
  readonly signature: ts.SignatureDeclaration;
  /** Absent for the constructor. */
  readonly factory: Factory | undefined;
}

/** A builder takes up to this many required values at its start, and any more by name. */
export const MAX_ENTRY_ARGUMENTS = 3;
