// A write to a whole object, narrowed to the members that one call names.
import ts from "typescript";
import { argumentFor, isMerge } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { isReassigned, variableOf } from "../program/symbols.js";
import {
  calleeName,
  enclosingFunction,
  type FunctionNode,
  hasOperator,
  isInvocation,
  isLookedUp,
  isMethodCall,
  linksOf,
  nameOf,
  unwrap,
  valueOfProperty,
} from "../program/syntax.js";
import { subfield, usesField } from "./own-state.js";
import { meaningOf } from "./predicates.js";
import type { Write } from "./summaries.js";

/** The `name` of `headers[name] = …` and of `headers.set(name, …)`, and what is stored under it. */
function entryWrittenBy(write: ts.Node): readonly ts.Expression[] {
  if (isMethodCall(write))
    return calleeName(write) === "set" && write.arguments.length === 2 ? write.arguments : [];
  return hasOperator(write, ts.SyntaxKind.EqualsToken) &&
    ts.isElementAccessExpression(write.left) &&
    !linksOf(write.left.expression).some(isLookedUp)
    ? [write.left.argumentExpression, write.right]
    : [];
}

/** The `patch` of `Object.assign(this.draft, patch)` and of `this.draft = { ...this.draft, ...patch }`. */
function patchWrittenBy(project: Project, write: ts.Node): ts.Expression | undefined {
  if (isMethodCall(write))
    return isMerge(write) && write.arguments.length === 2 ? write.arguments[1] : undefined;
  if (!hasOperator(write, ts.SyntaxKind.EqualsToken)) return undefined;
  const value = unwrap(write.right);
  const parts = ts.isObjectLiteralExpression(value) ? [...value.properties] : [];
  const [old, patch] = parts.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  return parts.length === 2 && old && meaningOf(project, old) === meaningOf(project, write.left)
    ? patch
    : undefined;
}

/** `this.draft[key] = value` is a write of `draft.price` for the call `set("price", 1)`. */
export function pinnedBy(project: Project, call: ts.Node, fn: FunctionNode, write: Write): Write[] {
  const given = (value: ts.Expression | undefined): ts.Expression | undefined => {
    const parameter = value && variableOf(project, value);
    const isOwn =
      !!parameter &&
      ts.isParameter(parameter) &&
      parameter.parent === fn &&
      !isReassigned(project, parameter);
    return isOwn && isInvocation(call) ? argumentFor(call, parameter) : undefined;
  };
  const usesOld = (value: ts.Expression): boolean => {
    const method = enclosingFunction(value);
    return !!method && usesField(project, method, value, write.field);
  };
  const assigned = (key: string, value: ts.Expression | undefined): Write => ({
    ...write,
    kind: value && usesOld(value) ? "extend" : "assign",
    field: subfield(write.field, key),
    value,
  });
  // A member of the object itself may be an accessor, which stores somewhere else.
  if ((write.kind !== "mutate" && write.kind !== "extend") || write.field === "") return [write];
  const [slot, stored] = write.kind === "mutate" ? entryWrittenBy(write.at) : [];
  const key = given(slot);
  if (key && ts.isLiteralExpression(key)) return [assigned(key.text, given(stored))];
  const patch = patchWrittenBy(project, write.at);
  const literal = patch && unwrap(given(patch) ?? patch);
  const members = literal && ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  const isSpelled = (member: ts.ObjectLiteralElementLike): boolean => nameOf(member) !== undefined;
  return members.length > 0 && members.every(isSpelled)
    ? members.map((member) => assigned(nameOf(member) ?? "", valueOfProperty(member)))
    : [write];
}
