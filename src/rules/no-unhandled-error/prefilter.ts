// Most calls need no type at all: whatever they return, the syntax around them already deals with it.
import ts from "typescript";
import { conditionOn } from "../../flow/conditions.js";
import { type Use, useOf } from "../../flow/uses.js";
import { mayIgnoreResult } from "../../flow/void-callbacks.js";
import { prefilter } from "../../program/prefilters.js";
import { cachedBySyntax, type Project } from "../../program/project.js";
import { statementsUnder } from "../../program/returns.js";
import { pathTo, siblingsOf } from "../../program/surroundings.js";
import { isExported, isReassigned, referencesTo, type Variable } from "../../program/symbols.js";
import { callTaking, isFunction, isFunctionValue, wrapped } from "../../program/syntax.js";
import { isAlwaysLook, mayGoWrongOnTheWay } from "./outcome-use.js";

/** For each statement of a block, how many of those before it can jump out. */
const jumpsBefore = cachedBySyntax((block: ts.Node): ReadonlyMap<ts.Node, number> => {
  const counts = new Map<ts.Node, number>();
  let count = 0;
  ts.forEachChild(block, (statement) => {
    counts.set(statement, count);
    const nodes = isFunction(statement) ? [] : statementsUnder(statement);
    if (nodes.some((node) => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node)))
      count += 1;
  });
  return counts;
});

/** Whether a variable is sure to get such a read: by a statement of its own block, before any can leave. */
function isSureToBeRead(
  project: Project,
  variable: Variable,
  looksAtIt: () => readonly ts.Identifier[],
): boolean {
  const declaration = variable.parent.parent;
  if (
    !ts.isVariableDeclaration(variable) ||
    !ts.isIdentifier(variable.name) ||
    siblingsOf(declaration).length === 0 ||
    isReassigned(project, variable)
  )
    return false;
  const block = declaration.parent;
  return looksAtIt().some((read) => {
    const path = pathTo(read, block);
    const statement = path.at(-1) ?? read;
    const isConditional = path.some(
      (node) =>
        node !== statement &&
        (ts.isStatement(node) || ts.isCaseBlock(node) || !!conditionOn(node) || isFunction(node)),
    );
    return (
      !isConditional &&
      !isFunction(statement) &&
      jumpsBefore(block).get(statement) === jumpsBefore(block).get(declaration)
    );
  });
}

/** Whether the syntax around a new outcome leaves room for it to be neglected. */
export const mayBeNeglected = prefilter("outcome uses", (project, use: Use): boolean => {
  if (isAlwaysLook(project, use)) return false;
  if (mayGoWrongOnTheWay(use)) return true;
  const variable = use.kind === "stored" && ts.isVariableDeclaration(use.at) ? use.at : undefined;
  if (variable && ts.isIdentifier(variable.name) && isExported(project, variable)) return false;
  if (variable)
    return !isSureToBeRead(project, variable, () =>
      referencesTo(project, variable).filter((read) => isAlwaysLook(project, useOf(read))),
    );
  const taker = use.kind === "returned" && isFunctionValue(use.fn) ? callTaking(use.fn) : undefined;
  return (
    !taker ||
    use.kind !== "returned" ||
    mayIgnoreResult(project, taker, wrapped(use.fn as ts.Expression))
  );
});
