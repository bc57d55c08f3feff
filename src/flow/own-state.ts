// An object's state as the dotted paths of its places: `name` for `this.name` or a closure's `name`, `draft.name`
// inside a nested object, and "" for all of it.
import ts from "typescript";
import { bodyOfDeclaration } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { isReference } from "../program/references.js";
import { isVariable } from "../program/symbols.js";
import {
  contains,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isAccess,
  isAssignment,
  isSuper,
  isThis,
  methodCallOn,
  nameOf,
  unwrap,
} from "../program/syntax.js";
import { placeOfValue } from "./places.js";

export type Field = string;

export function isWithin(field: Field, whole: Field): boolean {
  return whole === "" || field === whole || field.startsWith(`${whole}.`);
}

export function overlap(a: Field, b: Field): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

export function subfield(field: Field, name: string): Field {
  return field === "" ? name : `${field}.${name}`;
}

/** "name" for `draft.name`, `#name` and `_name`. */
export function plainName(field: Field): string {
  return field.slice(field.lastIndexOf(".") + 1).replace(/^[#_]+/, "");
}

/** The field that an expression in `method` stands for, also through local aliases. */
export function fieldOf(
  project: Project,
  method: FunctionNode,
  expression: ts.Expression,
): Field | undefined {
  const inner = unwrap(expression);
  // `(this.tags ??= []).push(tag)`
  if (isAssignment(inner)) return fieldOf(project, method, inner.left);
  const { root, path } = placeOfValue(project, inner);
  if (isThis(root) || isSuper(root)) return path.join(".");
  const closure = isVariable(root) ? enclosingFunction(root) : undefined;
  if (!isVariable(root) || !closure || closure === method || !contains(closure, method))
    return undefined;
  const value = root.initializer && unwrap(root.initializer);
  const isSelf =
    !!value && ts.isObjectLiteralExpression(value) && value.properties.some(bodyOfDeclaration);
  return (isSelf || (value && contains(value, method)) ? path : [nameOf(root) ?? "", ...path]).join(
    ".",
  );
}

/** Whether a value in `method` is made from what a field, or a part of it, held before. */
export function usesField(
  project: Project,
  method: FunctionNode,
  value: ts.Expression,
  field: Field,
): boolean {
  const isWholeRead = (node: ts.Node): node is ts.Expression =>
    isAccess(node)
      ? !isAccess(node.parent) || !!methodCallOn(node)
      : isReference(node) && !isAccess(node.parent);
  return descendants(value)
    .filter(isWholeRead)
    .map((read) => fieldOf(project, method, read))
    .some((used) => used !== undefined && used !== "" && overlap(used, field));
}
