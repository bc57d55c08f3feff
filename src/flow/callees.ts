// What the table of callee facts says of a call, a member or a type.
import path from "node:path";
import ts from "typescript";
import type { CalleeFacts, CalleeRow } from "../known/callee-facts.js";
import { LIBRARY_ROWS } from "../known/libraries/index.js";
import { names, type Vocabulary } from "../known/vocabulary.js";
import { overriddenBy } from "../program/classes.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { type Package, packageOf } from "../program/packages.js";
import { cached, type Project } from "../program/project.js";
import { matchesCallee } from "../program/specifiers.js";
import { calleeSymbolOf, symbolOf } from "../program/symbols.js";
import {
  calleeName,
  type Invocation,
  isAccess,
  lastName,
  nameOf,
  unwrap,
} from "../program/syntax.js";
import { mentionsTag, namingDeclarationOf, tagsOf } from "../program/tags.js";
import {
  ancestryOf,
  hasFlag,
  isMapped,
  isStaticSide,
  presentMembers,
  typeArgumentsOf,
} from "../program/types.js";

/** A declaration that rows can name. */
interface Owner {
  readonly name: string;
  readonly from: Package | undefined;
  readonly isExact: boolean;
}

interface Entry {
  readonly row: CalleeRow;
  readonly packages: readonly string[] | undefined;
  readonly types: Vocabulary | undefined;
  readonly members: Vocabulary | undefined;
}

const NO_FACTS: CalleeFacts = {};

function entryOf(row: CalleeRow): Entry {
  return {
    row,
    packages: row.package?.split(" "),
    types: row.type === undefined ? undefined : names(row.type),
    members: row.members === undefined ? undefined : names(row.members),
  };
}

/** The user's rows, then those of the packages that the program holds. */
const entriesIn = cached((project, program: ts.Program): readonly Entry[] => {
  const present = new Set(
    program.getSourceFiles().map((file) => packageOf(project, file)?.name),
  ).add("lib");
  const isPresent = (row: CalleeRow): boolean =>
    row.package?.split(" ").some((name) => present.has(name)) ?? true;
  return [...project.settings.callees, ...LIBRARY_ROWS].filter(isPresent).map(entryOf);
});

const entriesFor = cached((project, member: string | undefined): readonly Entry[] =>
  entriesIn(project, project.program).filter(({ members }) =>
    member === undefined ? !members : members?.has(member),
  ),
);

export function holdsFor(majors: string | undefined, major: number): boolean {
  if (majors === undefined || Number.isNaN(major)) return true;
  const [first = 0, last = first] = majors.split("-").map((each) => Number.parseInt(each));
  return major >= first && (major <= last || majors.endsWith("+"));
}

function describes({ row, packages, types }: Entry, { name, from, isExact }: Owner): boolean {
  const isFromIt = packages
    ? !!from && packages.includes(from.name) && holdsFor(row.majors, from.major)
    : !from;
  return isFromIt && (types?.has(name) ?? true) && (isExact || !row.exact);
}

function ownerAt(project: Project, declaration: ts.Node, name: string, isExact = true): Owner {
  const isLanguage = project.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return {
    name,
    from: isLanguage ? { name: "lib", major: NaN } : packageOf(project, declaration),
    isExact,
  };
}

/** The class, interface, namespace or file that declares a member. */
const containerOf = cached((project, declaration: ts.Node): Owner => {
  const container = ts.findAncestor(
    declaration.parent,
    (node) =>
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isTypeAliasDeclaration(node),
  );
  const name = container
    ? nameOf(container)
    : path.basename(declaration.getSourceFile().fileName).split(".")[0];
  return ownerAt(project, declaration, name?.replace(/^node:/, "") ?? "");
});

const ownersOf = cached((project, whole: ts.Type): readonly Owner[] => {
  const [only, ...others] = presentMembers(whole);
  // The branches of a `match` may give one class with different type arguments.
  const isSameClass = (other: ts.Type): boolean =>
    !!other.getSymbol() &&
    other.getSymbol() === only?.getSymbol() &&
    typeArgumentsOf(project, other).length > 0;
  if (!only || !others.every(isSameClass)) return [];
  if (only.isTypeParameter()) {
    const bound = project.checker.getBaseConstraintOfType(only);
    return bound && !bound.isTypeParameter() ? ownersOf(project, bound) : [];
  }
  const type = hasFlag(only, ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    ? only
    : project.checker.getApparentType(only);
  // The static side of a class has the class's symbol, but is no instance of it.
  if (isStaticSide(type)) return [];
  const own = [type.aliasSymbol, type.getSymbol()];
  const named = [type.aliasSymbol, ...ancestryOf(project, type)].flatMap(
    (symbol) =>
      symbol?.declarations?.map((each) =>
        ownerAt(project, each, nameOf(each) ?? symbol.name, own.includes(symbol)),
      ) ?? [],
  );
  // `Omit<Query, "where">` has lost its class, which its members still know.
  const inherited = isMapped(type)
    ? type.getProperties().flatMap(({ declarations }) => declarations?.[0] ?? [])
    : [];
  return [
    ...named,
    ...new Set(inherited.map(({ parent }) => parent).map((parent) => parentOwner(project, parent))),
  ];
});

const parentOwner = cached((project, parent: ts.Node): Owner =>
  ownerAt(
    project,
    parent,
    ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? (nameOf(parent) ?? "") : "",
    false,
  ),
);

function merged(entries: readonly Entry[]): CalleeFacts {
  return entries.reduce<CalleeFacts>((facts, { row }) => ({ ...row, ...facts }), NO_FACTS);
}

function matching(entries: readonly Entry[], owners: readonly Owner[]): Entry[] {
  return entries.filter((entry) => owners.some((owner) => describes(entry, owner)));
}

const isWildcard = ({ row }: Entry): boolean => row.members === "*";

/** What is known of the values of a type. */
export const factsOfType = cached((project, type: ts.Type): CalleeFacts => {
  const entries = entriesFor(project, undefined);
  return entries.length > 0 ? merged(matching(entries, ownersOf(project, type))) : NO_FACTS;
});

/** The rows about the methods of a type. */
export const rowsOfType = cached((project, type: ts.Type): readonly CalleeRow[] => {
  const entries = entriesIn(project, project.program).filter(
    ({ types, members }) => types && members,
  );
  return matching(entries, ownersOf(project, type)).map(({ row }) => row);
});

/** What is known of a member, function or option by its own declaration. */
export function factsOfSymbol(project: Project, symbol: ts.Symbol | undefined): CalleeFacts {
  const entries = symbol
    ? entriesFor(project, symbol.name).filter((entry) => !isWildcard(entry))
    : [];
  const owners =
    entries.length > 0
      ? symbol?.declarations?.map((each) => containerOf(project, each))
      : undefined;
  return merged(matching(entries, owners ?? []));
}

/** What is known of the function that an expression names. `call` shows what it returns. */
export function factsOfCallee(
  project: Project,
  expression: ts.Expression,
  call?: Invocation,
): CalleeFacts {
  const callee = unwrap(expression);
  if (!isAccess(callee) && !ts.isIdentifier(callee)) return NO_FACTS;
  const symbol = calleeSymbolOf(project, callee);
  // An import may rename a function, and a default export may have no name but the importer's.
  const declared =
    symbol?.name === "default"
      ? symbol.valueDeclaration && nameOf(symbol.valueDeclaration)
      : symbol?.name;
  const name = isAccess(callee) ? lastName(callee) : (declared ?? lastName(callee));
  const entries = name === undefined ? [] : entriesFor(project, name);
  if (entries.length === 0) return NO_FACTS;
  const receivers = isAccess(callee)
    ? ownersOf(project, declaredTypeOf(project, callee.expression))
    : [];
  const containers = symbol?.declarations?.map((each) => containerOf(project, each)) ?? [];
  // What a subclass adds to a library's type is the project's own affair.
  const isOwnMember = !!symbol?.declarations?.every(
    (each) => ts.isClassElement(each) && !containerOf(project, each).from,
  );
  return merged(
    entries.filter((entry) => {
      if (entry.packages && isOwnMember) return false;
      if (!isWildcard(entry)) return matching([entry], [...receivers, ...containers]).length > 0;
      const describesAny = (owners: readonly Owner[]): boolean =>
        matching([entry], owners).length > 0;
      return (
        !!call &&
        describesAny(receivers) &&
        describesAny(ownersOf(project, declaredTypeOf(project, call)))
      );
    }),
  );
}

export const factsOf = cached((project, call: Invocation): CalleeFacts =>
  factsOfCallee(project, call.expression, call),
);

const factsGivenTo = cached(
  (project, member: string | undefined): ReadonlySet<string> =>
    new Set(entriesFor(project, member).flatMap(({ row }) => Object.keys(row))),
);

/** Whether some row gives a fact to a member of this name. If none does, no type is needed to tell. */
export function mayHave(
  project: Project,
  name: string | undefined,
  fact: keyof CalleeFacts,
): boolean {
  return factsGivenTo(project, name).has(fact);
}

/** Whether any row that applies to the program has a fact. */
export const knowsOf = cached((project, fact: keyof CalleeFacts): boolean =>
  entriesIn(project, project.program).some(({ row }) => row[fact] !== undefined),
);

/** One fact of a call. A method whose name no row lists for it is not resolved. */
export function factOf<Fact extends keyof CalleeFacts>(
  project: Project,
  call: Invocation,
  fact: Fact,
): CalleeFacts[Fact] {
  return isAccess(call.expression) && !mayHave(project, calleeName(call), fact)
    ? undefined
    : factsOf(project, call)[fact];
}

/** Whether a fact of a call has this value. A method whose name no row gives that value is not resolved. */
export function hasFact<Fact extends keyof CalleeFacts>(
  project: Project,
  call: Invocation,
  fact: Fact,
  value: CalleeFacts[Fact],
): boolean {
  const mayBeSo =
    !isAccess(call.expression) ||
    entriesFor(project, calleeName(call)).some(({ row }) => (row as CalleeFacts)[fact] === value);
  return mayBeSo && factsOf(project, call)[fact] === value;
}

/** The rows that list a member of this name, whatever its type. */
export function rowsNaming(project: Project, name: string): CalleeRow[] {
  return entriesFor(project, name).map(({ row }) => row);
}

const mentionsDiscardable = mentionsTag("discardable");

/** Whether a tag or a setting lets every caller ignore what a function returns. */
export function isDiscardable(project: Project, callee: ts.Expression): boolean {
  const isTagged = (declaration: ts.Declaration): boolean =>
    [
      declaration,
      ...(ts.isClassElement(declaration) ? overriddenBy(project, declaration) : []),
    ].some(
      (each) => mentionsDiscardable(each.getSourceFile()) && tagsOf(each, "discardable").length > 0,
    );
  if (symbolOf(project, unwrap(callee))?.declarations?.some(isTagged)) return true;
  // A function keeps its signature under any other name.
  const signed = declaredTypeOf(project, callee)
    .getCallSignatures()
    .flatMap(({ declaration }) => declaration ?? [])
    .map(namingDeclarationOf);
  return (
    (signed.length > 0 && signed.every(isTagged)) ||
    matchesCallee(project, callee, project.settings.discardable)
  );
}
