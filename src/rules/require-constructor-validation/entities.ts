// What tells an entity, which relies on its values, from an object that only carries them.
import ts from "typescript";
import { invariantsOf, type Slot } from "../../construction/invariants.js";
import { conditionsAt } from "../../flow/conditions.js";
import { plainName } from "../../flow/own-state.js";
import { useOf } from "../../flow/uses.js";
import { TAKES_TEXT_APART } from "../../known/language-names.js";
import { CARRIERS, NUMBER_PARSERS } from "../../known/validation-names.js";
import { wordsOf } from "../../known/vocabulary.js";
import { className, classNamed, constructorOf } from "../../program/classes.js";
import { outlineOf } from "../../program/outline.js";
import { cachedBySyntax, type Project, remembered } from "../../program/project.js";
import {
  type Access,
  accessedName,
  calleeName,
  type ClassNode,
  isAccess,
  isMethodCall,
  isThis,
  lastName,
  rootOf,
  textOfName,
  unwrap,
  within,
} from "../../program/syntax.js";
import type { Evidence } from "./evidence.js";

/** Whether a use of a text goes wrong unless the text has a certain form. */
function assumesForm(read: ts.Expression, isAddress: boolean): boolean {
  const use = useOf(read);
  if (use.kind !== "receiver" || use.fallback) return false;
  const [name, [sought], next] = [calleeName(use.call), use.call.arguments, useOf(use.call)];
  const seeksAt = isAddress && !!sought && textOfName(sought) === "@";
  if (name === "indexOf" || name === "lastIndexOf")
    return seeksAt && (next.kind === "passed" || next.kind === "stringified");
  if (name === "match") return ts.isNonNullExpression(use.call.parent) && next.kind === "member";
  if (name !== "split" || next.kind !== "member")
    return name === "split" && seeksAt && next.kind === "stored";
  const part = useOf(next.access);
  const isLaterPart = Number(accessedName(next.access)) > 0;
  const isDereferenced =
    (part.kind === "receiver" || part.kind === "member") && !ts.isOptionalChain(part.value.parent);
  return (
    isLaterPart &&
    !part.fallback &&
    (isDereferenced ||
      (part.kind === "passed" && NUMBER_PARSERS.has(calleeName(part.call))) ||
      (seeksAt && part.kind !== "tested" && !ts.isOptionalChain(part.value.parent)))
  );
}

/** The reads of a member of `this`, at any depth, that one of those methods is called on. */
const partedReadsIn = cachedBySyntax((file: ts.SourceFile): readonly Access[] =>
  outlineOf(file)
    .actions.filter(isMethodCall)
    .filter((call) => TAKES_TEXT_APART.has(calleeName(call)))
    .map((call) => unwrap(call.expression.expression))
    .filter(isAccess)
    .filter((read) => isThis(rootOf(read)))
    .sort((a, b) => a.pos - b.pos),
);

const partedReadsOf = cachedBySyntax((owner: ClassNode) => {
  const [byName, byHolder] = [
    new Map<string | undefined, Access[]>(),
    new Map<string | undefined, Access[]>(),
  ];
  for (const read of within(owner, partedReadsIn(owner.getSourceFile()))) {
    remembered(byName, accessedName(read), () => []).push(read);
    if (isAccess(unwrap(read.expression)))
      remembered(byHolder, lastName(read.expression), () => []).push(read);
  }
  return { byName, byHolder };
});

export function relianceOn(
  project: Project,
  owner: ClassNode,
  { field }: Slot,
  name: string,
): Evidence | undefined {
  const reads = partedReadsOf(owner).byName.get(field) ?? [];
  const at = reads.find(
    (read) =>
      assumesForm(read, wordsOf(name).includes("email")) &&
      conditionsAt(project, read, { limit: 1 }).length === 0,
  );
  return at && { kind: "reliedOn", at };
}

/** The classes that a file declares or imports by name, under their lower-case names. */
const classNamesIn = cachedBySyntax((file: ts.SourceFile) => {
  const imported = file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name) : [];
  });
  const declared = file.statements.filter(ts.isClassDeclaration).flatMap(({ name }) => name ?? []);
  return new Map([...imported, ...declared].map((name) => [name.text.toLowerCase(), name]));
});

/** `email: string`, in a file that has a validating `Email`. */
export function ownTypeFor(project: Project, owner: ClassNode, name: string): Evidence | undefined {
  const namesake = classNamesIn(owner.getSourceFile()).get(plainName(name).toLowerCase());
  const type = namesake && classNamed(project, namesake);
  if (
    !type ||
    type === owner ||
    CARRIERS.has(className(owner)) ||
    wordsOf(className(owner)).at(-1)?.endsWith("ed")
  )
    return undefined;
  // A class that mentions the type may convert to it, or from it.
  if (
    new RegExp(`(?<![\\w$])${namesake.text.replaceAll("$", "\\$")}(?![\\w$])`).test(owner.getText())
  )
    return undefined;
  return constructorOf(type)?.parameters.length === 1 && invariantsOf(project, type).length > 0
    ? { kind: "ownType", type }
    : undefined;
}

/** The members of a stored object that a method relies on: the `email` of `this.props.email`. */
export function reliedOnMembersOf(project: Project, owner: ClassNode, slot: Slot): Slot[] {
  const reads = slot.key === undefined ? (partedReadsOf(owner).byHolder.get(slot.field) ?? []) : [];
  return [...new Set(reads.flatMap((read) => accessedName(read) ?? []))]
    .map((key) => ({ ...slot, key, field: key }))
    .filter((member) => relianceOn(project, owner, member, member.key));
}
