// Which setter fills which field.
import ts from "typescript";
import { storesIn } from "../flow/field-writes.js";
import { type Field, fieldOf, overlap, plainName } from "../flow/own-state.js";
import { SETTERS } from "../known/builder-names.js";
import { wordsOf } from "../known/vocabulary.js";
import { calledFunction, parameterFor } from "../program/calls.js";
import { cachedRecursive, type Project } from "../program/project.js";
import { isWritten, variableOf } from "../program/symbols.js";
import {
  declarationOfFunction,
  descendants,
  type FunctionNode,
  isAccess,
  isMethodCall,
  lastName,
  textOfName,
} from "../program/syntax.js";
import type { Builder, Method } from "./builders.js";
import { isClone } from "./methods.js";

/** The names of the fields that a copying setter gives new values. Empty if that cannot be told. */
export const namesSetOnCopy = cachedRecursive<FunctionNode, readonly string[]>(
  [],
  (project, fn): string[] => {
    const nodes = descendants(fn);
    const isNew = (value: ts.Expression): boolean => fieldOf(project, fn, value) === undefined;
    const names = nodes.flatMap((node): string[] => {
      if (
        ts.isShorthandPropertyAssignment(node) ||
        (ts.isPropertyAssignment(node) && isNew(node.initializer))
      )
        return [textOfName(node.name) ?? ""];
      if (isAccess(node) && isWritten(node))
        return ts.isBinaryExpression(node.parent) && !isNew(node.parent.right)
          ? []
          : [lastName(node) ?? ""];
      const callee = ts.isNewExpression(node) ? calledFunction(project, node) : undefined;
      if (!callee || !ts.isNewExpression(node)) return [];
      const given = (node.arguments ?? [])
        .filter((each) => isNew(each) && !ts.isObjectLiteralExpression(each))
        .map((each) => parameterFor(node, callee, each));
      return storesIn(callee)
        .filter(({ value }) => given.some((each) => each === variableOf(project, value)))
        .map(({ field }) => field);
    });
    const delegates = nodes
      .filter(isMethodCall)
      .flatMap((call) => calledFunction(project, call) ?? [])
      .filter((each) => declarationOfFunction(each).parent === declarationOfFunction(fn).parent);
    return [...names, ...delegates.flatMap((delegate) => namesSetOnCopy(project, delegate))].map(
      plainName,
    );
  },
);

/** Whether calling a method may give a field a value. */
export function maySet(project: Project, method: Method, field: Field): boolean {
  const { source, role } = method;
  if (role !== "set" && role !== "copy") return false;
  if (!source || source.effects.isOpaque) return !isClone(method);
  if (role === "set") return source.effects.writes.some((write) => overlap(write.field, field));
  if (isClone(method)) return false;
  const names = namesSetOnCopy(project, source.fn);
  return (
    names.length === 0 ||
    names.includes("") ||
    field.split(".").some((part) => names.includes(plainName(part)))
  );
}

/** Whether a copying setter sets one field from its arguments alone, and so replaces the old value. */
export function isReplacingCopy(project: Project, { role, source }: Method): boolean {
  const [name, ...others] =
    role === "copy" && source?.fn.parameters.length ? namesSetOnCopy(project, source.fn) : [];
  return (
    !!name &&
    others.length === 0 &&
    !source?.effects.reads.some(({ field }) => field.split(".").map(plainName).includes(name))
  );
}

/** The field that a setter is named for: "size" for `size`, `withSize` and `setSize`. */
export function namesake(setter: string): string {
  const words = wordsOf(setter);
  return words.length > 1 && SETTERS.has(setter) ? words.slice(1).join("") : spelling(setter);
}

/** The setter to recommend for a field: its namesake, or else the one that does least besides. */
export function setterFor(
  project: Project,
  { methods }: Builder,
  field: Field,
): Method | undefined {
  const rank = ({ name, source }: Method): number =>
    namesake(name) === spelling(field)
      ? 0
      : (source?.effects.writes.length ?? 0) +
        (source?.effects.writes.some((write) => write.field === field) ? 1 : 100);
  return methods
    .filter((method) => maySet(project, method, field))
    .sort((a, b) => rank(a) - rank(b))[0];
}

/** The form in which names are compared: `_maxSize`, `#maxSize` and `max_size` are one name. */
export function spelling(name: string): string {
  return plainName(name).replaceAll("_", "").toLowerCase();
}
