// Values that have come from outside the program, and that no type vouches for.
import ts from "typescript";
import { HTTP_MESSAGES, SENT_VALUES } from "../known/validation-names.js";
import { isBuiltIn } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { declarationOf, resolvedAwait } from "../program/symbols.js";
import {
  accessedName,
  calleeName,
  isAccess,
  isMethodCall,
  lastName,
  rootOf,
} from "../program/syntax.js";
import { isUnknown } from "../program/types.js";

/** `JSON.parse(text)`, `response.json()` or `request.body`, none of which can be an instance. */
export function looksParsed(value: ts.Expression): boolean {
  if (!isMethodCall(value))
    return (
      isAccess(value) &&
      accessedName(value) === "body" &&
      HTTP_MESSAGES.has(lastName(value.expression))
    );
  return calleeName(value) === "json"
    ? value.arguments.length === 0
    : calleeName(value) === "parse" &&
        value.arguments.length === 1 &&
        lastName(value.expression.expression) === "JSON";
}

/** A member of what was sent or parsed, the `value` of an element, or a value of no known type. */
export function isOutsideData(project: Project, value: ts.Expression): boolean {
  const member =
    isAccess(value) && accessedName(value) === "value" ? declarationOf(project, value) : undefined;
  return (
    SENT_VALUES.has(value.getText()) ||
    (isAccess(value) && looksParsed(resolvedAwait(project, rootOf(value)))) ||
    (!!member && isBuiltIn(project, member)) ||
    isUnknown(project.checker.getTypeAtLocation(value))
  );
}
