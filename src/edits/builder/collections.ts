// Arrays, sets and maps: what a setter accepts for one, how it is held, added to and copied.
import ts from "typescript";
import { targetOf } from "../../program/compiler-options.js";
import { isBuiltIn } from "../../program/packages.js";
import { globalName } from "../../program/scope.js";
import { textOfName } from "../../program/syntax.js";
import { hasFlag, membersOf, presentMembers, typeArgumentsOf } from "../../program/types.js";
import type { Draft } from "./fields.js";
import { meaningOf } from "./names.js";
import { annotatedText, inferredText, type Surroundings, type TypeText } from "./type-text.js";

export interface Collection {
  readonly kind: "array" | "set" | "map";
  /** `Set` or `Map`, as it must be written. */
  readonly maker: string;
  /** What the builder holds: the read-only form of the parameter's type. */
  readonly held: TypeText;
  /** Present where a setter takes any iterable, which it must read at once. */
  readonly iterable: TypeText | undefined;
  /** The type of an adder's rest parameter, or of a map's key and value. Empty if there can be no adder. */
  readonly added: readonly string[];
}

const KINDS = new Map<string | undefined, Collection["kind"]>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
]);

/** The array type without `null` and `undefined`. */
function bareArray({ project, site }: Surroundings, { annotation, type }: Draft): string {
  const written = type.text.replace(/^((null|undefined) \| )+|( \| (null|undefined))+$/g, "");
  const declared = annotation && project.checker.getTypeFromTypeNode(annotation);
  const isShortened =
    written !== type.text &&
    annotation &&
    ts.isUnionTypeNode(annotation) &&
    annotation.types.every((each) => !project.checker.getTypeFromTypeNode(each).isUnion());
  if (isShortened) return written;
  const isBare = !type.admitsUndefined && !declared?.isUnion();
  return isBare ? type.text : `${globalName(project, "NonNullable", site.statement)}<${type.text}>`;
}

function readonlyArray({ project, site }: Surroundings, array: string): string {
  if (array.endsWith("[]")) return `readonly ${array}`;
  return array.startsWith("Array<")
    ? `Readonly${array}`
    : `${globalName(project, "Readonly", site.statement)}<${array}>`;
}

/** The types of the items, or of the keys and values: as written where they are, else as inferred. */
function itemsOf(
  where: Surroundings,
  { annotation, type: whole }: Draft,
  type: ts.Type,
  count: number,
): TypeText[] {
  const { checker } = where.project;
  const parts = annotation && ts.isUnionTypeNode(annotation) ? annotation.types : [annotation];
  const node = parts.find((each) => each && checker.getTypeFromTypeNode(each) === type);
  const isDirect = node && ts.isTypeReferenceNode(node) && KINDS.has(textOfName(node.typeName));
  const texts =
    isDirect && node.typeArguments
      ? node.typeArguments.map((each) => annotatedText(where, each))
      : typeArgumentsOf(where.project, type)
          .slice(0, count)
          .map((each) => inferredText(where, each));
  return whole.isReferred || texts.includes(undefined) ? [] : texts.filter((text) => !!text);
}

function iterableOf({ project, site }: Surroundings, item: string, type: ts.Type): string {
  const iterable = `${globalName(project, "Iterable", site.statement)}<${item}>`;
  // A string is an iterable of strings, and would be taken letter by letter.
  const [first] = typeArgumentsOf(project, type);
  const takesLetters =
    first && item === project.checker.typeToString(first) && hasFlag(first, ts.TypeFlags.String);
  return takesLetters ? `${iterable} & object` : iterable;
}

/** Absent unless the value is always one kind of built-in collection. */
export function collectionOf(
  where: Surroundings,
  draft: Draft,
  iteratesArrays: boolean,
): Collection | undefined {
  const { project, site } = where;
  const [type, ...others] = presentMembers(draft.declared);
  const symbol = others.length === 0 ? type?.getSymbol() : undefined;
  const kind = KINDS.get(symbol?.name);
  if (!type || !kind || !symbol?.declarations?.some((each) => isBuiltIn(project, each)))
    return undefined;
  const canIterate =
    targetOf(project) >= ts.ScriptTarget.ES2015 && !!meaningOf(project, "Iterable", site.statement);
  if (kind !== "array" && !canIterate) return undefined;

  const isNullable = membersOf(draft.declared).some((each) => hasFlag(each, ts.TypeFlags.Null));
  const absences =
    (isNullable ? " | null" : "") + (draft.type.admitsUndefined ? " | undefined" : "");
  function spelled(text: string): TypeText {
    const isLoose = text.endsWith("& object");
    return absences
      ? { ...draft.type, text: (isLoose ? `(${text})` : text) + absences }
      : { ...draft.type, text, isLoose };
  }
  const isReadonly = symbol.name.startsWith("Readonly");
  const canGrow = !typeArgumentsOf(project, type).some((each) => hasFlag(each, ts.TypeFlags.Never));
  const takesIterable = kind !== "array" || (iteratesArrays && canIterate);
  const items = takesIterable ? itemsOf(where, draft, type, kind === "map" ? 2 : 1) : [];
  const texts = items.map(({ text }) => text);
  const item = kind === "map" ? `readonly [${texts.join(", ")}]` : texts.join();
  const iterable = items.length > 0 ? spelled(iterableOf(where, item, type)) : undefined;
  if (kind === "array") {
    const array = bareArray(where, draft);
    const held = isReadonly ? draft.type : spelled(readonlyArray(where, array));
    return { kind, maker: "", held, iterable, added: canGrow ? [array] : [] };
  }
  const name = kind === "map" ? "Map" : "Set";
  const maker = globalName(project, name, draft.parameter ?? site.statement);
  if (!iterable) return { kind, maker, held: draft.type, iterable, added: [] };
  const held = `${globalName(project, `Readonly${name}`, site.statement)}<${texts.join(", ")}>`;
  const list = /^[\w$.]+$/.test(item) ? `${item}[]` : `(${item})[]`;
  const added = kind === "map" ? texts : [list];
  return { kind, maker, held: spelled(held), iterable, added: canGrow ? added : [] };
}

/** A new collection with the items of `value`. */
export function copyOf({ kind, maker }: Collection, value: string): string {
  return kind === "array" ? `[...${value}]` : `new ${maker}(${value})`;
}
