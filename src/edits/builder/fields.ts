// What a builder holds for each value, and the methods that fill it.
import { isTupleTypeReference } from "ts-api-utils";
import ts from "typescript";
import { isCollaborator } from "../../construction/parameters.js";
import { checksNull, targetOf } from "../../program/compiler-options.js";
import type { Project } from "../../program/project.js";
import { hasFlag, membersOf, presentMembers } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";
import { type Collection, collectionOf } from "./collections.js";
import type { Input } from "./inputs.js";
import { claimName, isReserved } from "./names.js";
import type { Surroundings, TypeText } from "./type-text.js";

export type SetterPrefix = "" | "with" | "set";

/** A parameter, or a property of an object type, before anything is decided about it. */
export interface Draft extends Omit<Input, "parameter"> {
  /** Absent for a property. */
  readonly parameter: ts.ParameterDeclaration | undefined;
  /** The parameter's or the property's own name. */
  readonly original: string;
  readonly annotation: ts.TypeNode | undefined;
  readonly declared: ts.Type;
  readonly type: TypeText;
  readonly isRequired: boolean;
  readonly isRest: boolean;
}

export interface Field extends Draft {
  /** A required collaborator. It is given at the start, since a setter would name it no better. */
  readonly isService: boolean;
  /** Whether `undefined` and `null` are values of the parameter's own type. */
  readonly mayBeUndefined: boolean;
  readonly mayBeNull: boolean;
  /** Arrays and tuples are copied for each product, as every collection is. */
  readonly sequence: "array" | "tuple" | undefined;
  readonly collection: Collection | undefined;
  /** The private member that holds the value in a mutable builder. */
  readonly slot: string;
  readonly setter: string;
  /** The method that adds to a collection. */
  readonly adder: string | undefined;
}

interface Wishes {
  readonly prefix: SetterPrefix;
  /** Whether a collection that must be given anyway gets an adder too. */
  readonly addsToRequired: boolean;
  readonly iteratesArrays: boolean;
}

/** A `then` method would make the builder look like a promise. */
const RESERVED = ["clone", "then", "toJSON", ...Object.getOwnPropertyNames(Object.prototype)];

function sequenceOf({ checker }: Project, type: ts.Type): Field["sequence"] {
  const members = presentMembers(type);
  if (members.length === 0) return undefined;
  if (members.every((member) => checker.isArrayType(member))) return "array";
  const isSequence = (member: ts.Type): boolean =>
    checker.isArrayType(member) || checker.isTupleType(member);
  // Nobody can change a read-only tuple, and the compiler refuses to take its `slice()` for one.
  const isFixed = (member: ts.Type): boolean =>
    isTupleTypeReference(member) && member.target.readonly;
  return members.every(isSequence) && !members.some(isFixed) ? "tuple" : undefined;
}

/** A type parameter stands for whatever its constraint allows. */
function mayBe({ checker }: Project, type: ts.Type, flags: number): boolean {
  return membersOf(type).some((member) => {
    const widest = hasFlag(member, ts.TypeFlags.Instantiable)
      ? checker.getBaseConstraintOfType(member)
      : member;
    const open = flags | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
    return !widest || membersOf(widest).some((each) => hasFlag(each, open));
  });
}

function prefixed(prefix: string, name: string): string {
  return prefix ? prefix + capitalised(name.replace(/^_+(?=.)/, "")) : name;
}

export function fieldsOf(where: Surroundings, drafts: readonly Draft[], wishes: Wishes): Field[] {
  const { project } = where;
  const taken = new Set([...RESERVED, ...project.settings.buildMethods]);
  // A reserved word is no name for a variable, but it is one for a method.
  const nouns = drafts.map(({ name, original }) => (isReserved(original) ? original : name));
  // Values keep their own names where they can, so the renamed ones choose last.
  const own = nouns.map((noun) => {
    const wanted = prefixed(wishes.prefix, noun);
    return taken.has(wanted) ? undefined : claimName(taken, wanted);
  });
  // For an older target, `#` is an error or compiles to helper calls.
  const hasPrivateNames = targetOf(project) >= ts.ScriptTarget.ES2022;
  const requiredByType = new Map<string, number>();
  for (const { type } of drafts.filter(({ isRequired }) => isRequired))
    requiredByType.set(type.text, (requiredByType.get(type.text) ?? 0) + 1);
  return drafts.map((draft, index) => {
    const { parameter, name, key, declared, type, isRequired, isRest } = draft;
    const collection = collectionOf(where, draft, wishes.iteratesArrays);
    // Two services of one type could change places, so they are named like any value.
    const hasTwin = (requiredByType.get(type.text) ?? 0) > 1;
    const hasAdder = !!collection?.added.length && (!isRequired || wishes.addsToRequired);
    return {
      ...draft,
      isService: isRequired && !!parameter && !hasTwin && isCollaborator(project, parameter),
      mayBeUndefined: type.admitsUndefined || mayBe(project, declared, ts.TypeFlags.VoidLike),
      mayBeNull: !isRest && (!checksNull(project) || mayBe(project, declared, ts.TypeFlags.Null)),
      sequence: sequenceOf(project, declared),
      collection,
      slot: hasPrivateNames ? `#${key}` : claimName(taken, `_${key}`),
      setter: own[index] ?? claimName(taken, prefixed(wishes.prefix || "with", name)),
      adder: hasAdder ? claimName(taken, prefixed("add", nouns[index] ?? name)) : undefined,
    };
  });
}
