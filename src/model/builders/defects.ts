// Mistakes in the setters of a builder.
import ts from "typescript";
import { constructorOf } from "../classes.js";
import { contractsOf } from "../errors/throws-tags.js";
import { bodyOfDeclaration } from "../calls.js";
import type { Project } from "../project.js";
import { declarationOf, isExported, referencesTo } from "../symbols.js";
import {
  contains,
  descendants,
  hasModifier,
  isAccess,
  isThis,
  lastName,
  nameOf,
  nodesOfFile,
  parametersOf,
  unwrap,
} from "../syntax.js";
import { tagsOf } from "../tags.js";
import { isClone, type Builder, type Method } from "./builders.js";
import { effectsOf, type Read } from "./effects.js";
import type { Definition } from "./implementations.js";
import { namesake } from "./setters.js";
import { overlap, plainName, type Field } from "./state.js";

export interface SetterDefect {
  readonly kind: "ignoredArgument" | "wrongField" | "neverRead";
  readonly at: ts.Node;
  readonly setter: string;
  /** The parameter or the field in question. */
  readonly subject: string;
  /** For `wrongField`: the field that the setter is named for. */
  readonly expected?: string;
}

function membersOf(
  definition: Definition,
): readonly (ts.ClassElement | ts.ObjectLiteralElementLike)[] {
  return ts.isClassLike(definition) ? definition.members : definition.properties;
}

/** Whether anything but a clone could read the field. */
function mayBeRead(
  project: Project,
  definition: Definition,
  builder: Builder,
  field: Field,
): boolean {
  const [name = ""] = field.split(".");
  const members = membersOf(definition);
  if (ts.isClassLike(definition)) {
    const declaration = [...members, ...(constructorOf(definition)?.parameters ?? [])].find(
      (each) => nameOf(each) === name,
    );
    if (!declaration) return true;
    const isPrivate = hasModifier(declaration, ts.ModifierFlags.Private) || name.startsWith("#");
    const isUsedOutside = (node: ts.Node): boolean =>
      isAccess(node) &&
      lastName(node) === name &&
      !contains(definition, node) &&
      declarationOf(project, node) === declaration;
    if (!isPrivate && isExported(project, definition)) return true;
    if (!name.startsWith("#") && nodesOfFile(definition.getSourceFile()).some(isUsedOutside))
      return true;
    // A static method, or a merge, reads it from another instance.
    const readsOther = (node: ts.Node): boolean =>
      isAccess(node) &&
      lastName(node) === name &&
      !isThis(unwrap(node.expression)) &&
      !ts.isBinaryExpression(node.parent);
    if (descendants(definition).some(readsOther)) return true;
  }
  const clones = builder.methods.filter(isClone).map(({ source }) => source?.fn);
  const bodies = [
    ...members.map(bodyOfDeclaration),
    ...builder.methods.map(({ source }) => source?.fn),
  ];
  return bodies.some((fn) => {
    if (!fn || clones.includes(fn)) return false;
    const { reads, writes, isOpaque } = effectsOf(project, fn);
    const feedsItself = ({ at }: Read): boolean =>
      writes.some(
        (write) =>
          overlap(write.field, field) &&
          contains(write.at, at) &&
          ts.isExpressionStatement(write.at.parent),
      );
    return isOpaque || reads.some((read) => overlap(read.field, field) && !feedsItself(read));
  });
}

function defectOf(
  project: Project,
  definition: Definition,
  builder: Builder,
  { name: setter, source }: Method,
): SetterDefect | undefined {
  if (!source || !contains(definition, source.fn) || tagsOf(source.fn, "deprecated").length > 0)
    return undefined;
  const { fn, effects } = source;
  const usesArguments = descendants(fn).some(
    (node) => ts.isIdentifier(node) && node.text === "arguments",
  );
  const ignored = parametersOf(fn).find(
    (each) =>
      ts.isIdentifier(each.name) &&
      !each.name.text.startsWith("_") &&
      referencesTo(project, each).length === 0,
  );
  const isStub = effects.writes.length === 0 && contractsOf(project, fn).length > 0;
  if (ignored && !usesArguments && !isStub)
    return { kind: "ignoredArgument", at: ignored.name, setter, subject: nameOf(ignored) ?? "" };

  const writes = effects.writes.filter(({ at, field }) => contains(fn, at) && field !== "");
  const [only, ...others] = effects.writes;
  const isNamed = (field: Field, method: string): boolean =>
    plainName(field).toLowerCase() === namesake(method);
  if (only && others.length === 0 && writes.length === 1 && !isNamed(only.field, setter)) {
    const reads = builder.methods.flatMap((method) => method.source?.effects.reads ?? []);
    const declared = ts.isClassLike(definition)
      ? definition.members.filter(ts.isPropertyDeclaration).map((each) => nameOf(each) ?? "")
      : [];
    const holder =
      ts.isBinaryExpression(only.at) && only.field.includes(".") && isAccess(only.at.left)
        ? project.checker
            .getTypeAtLocation(only.at.left.expression)
            .getProperties()
            .map(({ name }) => name)
        : [];
    const expected = [...declared, ...holder, ...reads.map(({ field }) => field)].find((field) =>
      isNamed(field, setter),
    );
    const hasOwner = builder.methods.some(
      ({ name, source: other }) =>
        isNamed(only.field, name) &&
        other?.effects.writes.some(({ field }) => field === only.field),
    );
    if (expected !== undefined && hasOwner)
      return { kind: "wrongField", at: only.at, setter, subject: only.field, expected };
  }
  const unread = writes.find(({ field }) => !mayBeRead(project, definition, builder, field));
  return unread && !effects.actsOutside
    ? { kind: "neverRead", at: unread.at, setter, subject: unread.field }
    : undefined;
}

export function setterDefectsOf(
  project: Project,
  definition: Definition,
  builder: Builder,
): SetterDefect[] {
  return builder.methods
    .filter((method) => method.role === "set" || (method.role === "copy" && !isClone(method)))
    .flatMap((method) => defectOf(project, definition, builder, method) ?? []);
}
