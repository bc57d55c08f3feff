// Guards whose answer depends on when they are asked, so that they say nothing lasting of a value.
import ts from "typescript";
import { factOf } from "../flow/callees.js";
import { atomsOf, type Condition } from "../flow/conditions.js";
import { predicateOf } from "../flow/predicates.js";
import { useOf } from "../flow/uses.js";
import { COLLECTIONS } from "../known/language-names.js";
import { VALIDATORS } from "../known/validation-names.js";
import type { Project } from "../program/project.js";
import { declarationOf, resolved } from "../program/symbols.js";
import {
  calleeName,
  chainRoot,
  descendants,
  enclosingFunction,
  type Invocation,
  isInvocation,
  isMethodCall,
  qualifiedName,
} from "../program/syntax.js";
import type { Guard } from "./guards.js";

/** `Date.now()`, `new Date()`, or something that is read from that. */
export function isNow(project: Project, expression: ts.Expression): boolean {
  const value = resolved(project, expression);
  if (ts.isCallExpression(value) && qualifiedName(value.expression) === "Date.now") return true;
  const made = resolved(project, chainRoot(value));
  return ts.isNewExpression(made) && calleeName(made) === "Date" && !made.arguments?.length;
}

/** A date that passed such a test comes to fail it. One that is not in the future stays so. */
function rejectsThePast(project: Project, condition: Condition): boolean {
  const predicate = predicateOf(condition);
  return (
    predicate.kind === "below" &&
    isNow(project, predicate.holds ? predicate.other : predicate.subject)
  );
}

/** `registry.has(key)`, where the registry starts empty and so holds what has happened since. */
function asksRegistry(project: Project, call: Invocation): boolean {
  const holder =
    isMethodCall(call) && calleeName(call) === "has"
      ? declarationOf(project, call.expression.expression)
      : undefined;
  const start =
    holder && (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder))
      ? holder.initializer
      : undefined;
  return (
    !!start &&
    !enclosingFunction(start) &&
    ts.isNewExpression(start) &&
    COLLECTIONS.has(calleeName(start)) &&
    !start.arguments?.length
  );
}

function asksTheWorld(project: Project, node: ts.Node): boolean {
  if (!isInvocation(node)) return false;
  const isLookup = !!useOf(node).awaited && !VALIDATORS.has(calleeName(node));
  return isLookup || asksRegistry(project, node) || !!factOf(project, node, "effect");
}

/** "Already exists" and "in the past" hold for a value that was right when it came in. */
export function isMomentary(project: Project, { conditions: [test], contexts }: Guard): boolean {
  const looksOutside = (code: ts.Node): boolean =>
    descendants(code).some((node) => asksTheWorld(project, node));
  // A `catch` around a connection wraps whatever has gone wrong with it.
  if (!test) return contexts.filter(ts.isBlock).some(looksOutside);
  return atomsOf(test).every(
    (atom) =>
      rejectsThePast(project, atom) ||
      [atom.expression, resolved(project, predicateOf(atom).subject)].some(looksOutside),
  );
}
