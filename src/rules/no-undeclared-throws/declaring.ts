// The functions that declare their errors.
import ts from "typescript";
import { outcomeOf, returnedOutcome } from "../../errors/outcomes.js";
import { declaredThrows } from "../../errors/throws-tags.js";
import { returnedParameter } from "../../flow/summaries.js";
import { returnTypeOf } from "../../program/calls.js";
import { outlineOf } from "../../program/outline.js";
import { cached, type Project } from "../../program/project.js";
import {
  enclosingFunction,
  type FunctionNode,
  isAssignment,
  isFunction,
  within,
} from "../../program/syntax.js";
import { awaitedType, elementTypes } from "../../program/types.js";

/** A list of outcomes holds the failures of its parts, and says nothing of the whole. */
function returnsOwnOutcome(project: Project, fn: FunctionNode): boolean {
  return (
    !!returnedOutcome(project, fn) &&
    !elementTypes(project, awaitedType(project, returnTypeOf(project, fn)))
  );
}

/** A function that only hands back the outcome which it was given is there to throw on its failure. */
function handsBackOutcome(project: Project, fn: FunctionNode): boolean {
  const parameter = returnedParameter(project, fn);
  return !!parameter && !!outcomeOf(project, parameter);
}

export const declaresErrors = cached(
  (project, fn: FunctionNode): boolean =>
    declaredThrows(project, fn).length > 0 ||
    (returnsOwnOutcome(project, fn) && !handsBackOutcome(project, fn)),
);

const holdsDeclaring = cached(
  (project, root: ts.Node): boolean =>
    within(root, declaringIn(project, root.getSourceFile())).length > 0,
);

const declaringIn = cached((project, file: ts.SourceFile): readonly FunctionNode[] =>
  outlineOf(file)
    .functions.filter((fn) => declaresErrors(project, fn))
    .sort((a, b) => a.pos - b.pos),
);

/** Whether an error from `node` can reach a function that declares its errors: one around it, or one that awaits its promise. */
export function isNearDeclaring(project: Project, node: ts.Node): boolean {
  if (declaringIn(project, node.getSourceFile()).length === 0) return false;
  if (ts.findAncestor(node, (outer) => isFunction(outer) && declaresErrors(project, outer)))
    return true;
  const isKept = ts.findAncestor(node, (outer) =>
    ts.isAwaitExpression(outer) || (ts.isStatement(outer) && !ts.isVariableStatement(outer))
      ? "quit"
      : ts.isVariableDeclaration(outer) || isAssignment(outer),
  );
  return !!isKept && holdsDeclaring(project, enclosingFunction(node) ?? node.getSourceFile());
}
