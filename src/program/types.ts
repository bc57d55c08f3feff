// Small questions about types, asked by more than one analysis.
import { isObjectType, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { cached, type Project } from "./project.js";
import { type ClassNode, nameOf } from "./syntax.js";

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.ESSymbolLike |
  NULLISH;

export function hasFlag(type: ts.Type, flags: number): boolean {
  return (type.flags & flags) !== 0;
}

/** The members of a union, or the type itself. `never` has none. */
export function membersOf(type: ts.Type): readonly ts.Type[] {
  if (hasFlag(type, ts.TypeFlags.Never)) return [];
  return type.isUnion() ? type.types : [type];
}

/** The members that are not `null`, `undefined` or `void`. */
export function presentMembers(type: ts.Type): ts.Type[] {
  return membersOf(type).filter((member) => !hasFlag(member, NULLISH));
}

export function isNullable(type: ts.Type): boolean {
  return membersOf(type).some((member) => hasFlag(member, NULLISH));
}

/** `any`, `unknown`, or a type that did not resolve. */
export function isUnknown(type: ts.Type): boolean {
  return hasFlag(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
}

/** Primitives, and brands of them. */
export function isPrimitive(type: ts.Type): boolean {
  return membersOf(type).every((member) =>
    member.isIntersection() ? member.types.some(isPrimitive) : hasFlag(member, PRIMITIVE),
  );
}

/** Whether all that is present in the type has one of the flags. */
export function isOnly(type: ts.Type, flags: number): boolean {
  const members = presentMembers(type);
  return members.length > 0 && members.every((member) => hasFlag(member, flags));
}

/** Tells a class or an interface that is not callable by its declarations, without resolving its members. */
export function callSignaturesOf(project: Project, type: ts.Type): readonly ts.Signature[] {
  const isNamed =
    isObjectType(type) && (isTypeReference(type) ? type.target : type).isClassOrInterface();
  const declaresCall = ({ members }: ts.Symbol): boolean =>
    !members || members.has(ts.InternalSymbolName.Call);
  return isNamed && ![...ancestryOf(project, type)].some(declaresCall)
    ? []
    : type.getCallSignatures();
}

export function isCallable(type: ts.Type): boolean {
  return presentMembers(type).some((member) => member.getCallSignatures().length > 0);
}

/** Asks the generic class itself, which spares instantiating its members for these type arguments. */
export function hasMember(type: ts.Type, name: string): boolean {
  const isInstance =
    isObjectType(type) && isTypeReference(type) && type.target.isClassOrInterface();
  return !!(isInstance ? type.target : type).getProperty(name);
}

export function propertyType(
  { checker }: Project,
  type: ts.Type,
  name: string,
): ts.Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

export function typeArgumentsOf({ checker }: Project, type: ts.Type): readonly ts.Type[] {
  return isObjectType(type) && isTypeReference(type) ? checker.getTypeArguments(type) : [];
}

/** What `await` gives, if the type is a promise or another thenable. */
export const promisedType = cached((project, type: ts.Type): ts.Type | undefined => {
  if (!presentMembers(type).some((member) => hasMember(member, "then"))) return undefined;
  const [value] = type.getSymbol()?.name === "Promise" ? typeArgumentsOf(project, type) : [];
  // The checker would instantiate the promise's methods to find the same.
  if (
    value &&
    !membersOf(value).some(
      (member) => hasFlag(member, ts.TypeFlags.Instantiable) || hasMember(member, "then"),
    )
  )
    return value;
  const awaited = project.checker.getAwaitedType(type);
  return awaited === type ? undefined : awaited;
});

export function awaitedType(project: Project, type: ts.Type): ts.Type {
  return promisedType(project, type) ?? type;
}

/** The types of an array's or a tuple's elements. */
export function elementTypes(project: Project, type: ts.Type): readonly ts.Type[] | undefined {
  const { checker } = project;
  return checker.isArrayType(type) || checker.isTupleType(type)
    ? typeArgumentsOf(project, type)
    : undefined;
}

/** The symbols of a class or interface type and of all that it extends. */
export const ancestryOf = cached((project, type: ts.Type): ReadonlySet<ts.Symbol> => {
  const ancestry = new Set<ts.Symbol>();
  const pending = [type];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.isIntersection()) pending.push(...next.types);
    const symbol = next.getSymbol();
    if (!symbol || ancestry.has(symbol)) continue;
    ancestry.add(symbol);
    const declared = project.checker.getDeclaredTypeOfSymbol(symbol);
    if (declared.isClassOrInterface()) pending.push(...project.checker.getBaseTypes(declared));
  }
  return ancestry;
});

/** Whether `type` is `base` or extends it, by identity and not by shape. */
export function descendsFrom(project: Project, type: ts.Type, base: ts.Type): boolean {
  const symbol = base.getSymbol();
  return type === base || (symbol !== undefined && ancestryOf(project, type).has(symbol));
}

/** The name that a type was declared under: its alias, class or interface. */
export function declaredName(type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const declaration = symbol?.name === "default" ? symbol.declarations?.[0] : undefined;
  const name = declaration ? nameOf(declaration) : symbol?.name;
  return name?.startsWith("__") ? undefined : name;
}

export const instanceTypeOf = cached(({ checker }, owner: ClassNode): ts.Type => {
  const type = checker.getTypeAtLocation(owner);
  // A class expression's own type is that of its constructor.
  const symbol = type.getSymbol();
  return symbol ? checker.getDeclaredTypeOfSymbol(symbol) : type;
});

export function isMapped(type: ts.Type): boolean {
  return isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Mapped) !== 0;
}

/** The type of a class itself, as opposed to that of its instances. */
export function isStaticSide(type: ts.Type): boolean {
  const isAnonymous = isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Anonymous) !== 0;
  return isAnonymous && ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}
