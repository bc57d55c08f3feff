// A caller's object that a method merges into the checked values of its entity.
import ts from "typescript";
import { guardsOf } from "../../construction/guards.js";
import { VALIDATORS } from "../../known/validation-names.js";
import { isMerge } from "../../program/calls.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { cached, type Project } from "../../program/project.js";
import { variableOf } from "../../program/symbols.js";
import {
  calleeName,
  enclosingClass,
  enclosingFunction,
  type FunctionNode,
  hasOperator,
  isInvocation,
  isThis,
  keysBeside,
  ownNodes,
  rootOf,
} from "../../program/syntax.js";
import { hasMember, instanceTypeOf } from "../../program/types.js";
import { breachOf, type Bypass, invariantsInside, isInPublicMethod } from "./bypasses.js";
import { getsPast } from "./unchecked-values.js";

/** The target and the sources of `Object.assign(this.props, patch)` or `this.props = { ...this.props, ...patch }`. */
function partsOf(change: ts.Expression): readonly ts.Expression[] {
  if (ts.isCallExpression(change)) return isMerge(change) ? change.arguments : [];
  if (
    !hasOperator(change, ts.SyntaxKind.EqualsToken) ||
    !ts.isObjectLiteralExpression(change.right)
  )
    return [];
  // A later spread may replace what an earlier one gave.
  const last = change.right.properties.findLast(ts.isSpreadAssignment);
  return last ? [change.left, last.expression] : [];
}

export function bypassByPatch(project: Project, change: ts.Expression): Bypass | undefined {
  const [holder, ...sources] = partsOf(change);
  const [owner, method] =
    holder && isThis(rootOf(holder)) ? [enclosingClass(change), enclosingFunction(change)] : [];
  if (!holder || !owner || !method || !isInPublicMethod(change)) return undefined;
  for (const patch of sources.filter((source) => variableOf(project, source)?.parent === method)) {
    const invariant = invariantsInside(project, holder).find(
      ({ slot: { key = "" } }) =>
        hasMember(declaredTypeOf(project, patch), key) && !keysBeside(patch).includes(key),
    );
    if (!invariant || checksAnything(project, method)) continue;
    if (getsPast(project, patch, instanceTypeOf(project, owner), invariant.fn, invariant.input))
      return { kind: "store", at: patch, value: patch, ...breachOf(owner, invariant) };
  }
  return undefined;
}

/** Which of the merged values a check is about cannot be told. */
const checksAnything = cached(
  (project, method: FunctionNode): boolean =>
    guardsOf(project, method).length > 0 ||
    ownNodes(method).some((node) => isInvocation(node) && VALIDATORS.has(calleeName(node))),
);
