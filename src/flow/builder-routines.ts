// Picks out the routines of a file that use a builder, with as few questions to the checker as it can.
import ts from "typescript";
import { builderOfType } from "../model/builders/builders.js";
import { routineOf, type Routine } from "../model/callbacks.js";
import { KNOWN_BUILDERS } from "../model/libraries.js";
import { cached, type Project } from "../model/project.js";
import { referencesTo } from "../model/symbols.js";
import {
  calleeName,
  callTaking,
  isMethodCall,
  isThis,
  nodesOfFile,
  unwrap,
  type Invocation,
} from "../model/syntax.js";
import { calledFunction } from "../model/calls.js";
import { declaredTypeOf } from "../model/declared-types.js";
import { wordsAfterTag } from "../model/tags.js";

const consumersIn = wordsAfterTag("consumes");

/** The names of all methods that may finish a builder. */
const terminalNames = cached(
  ({ settings }, program: ts.Program) =>
    new Set([...settings.buildMethods, ...program.getSourceFiles().flatMap(consumersIn)]),
);

function isTerminalName(project: Project, name: string): boolean {
  return (
    terminalNames(project, project.program).has(name) ||
    (name !== "then" &&
      KNOWN_BUILDERS.some(
        ({ behaviour, builds }) => behaviour === "single-use" && builds.test(name),
      ))
  );
}

const hasBuilderParameter = cached((project, fn: ts.SignatureDeclaration): boolean =>
  fn.parameters.some(
    ({ type }) =>
      type &&
      ts.isTypeReferenceNode(type) &&
      builderOfType(project, project.checker.getTypeFromTypeNode(type)),
  ),
);

function takesBuilder(project: Project, call: Invocation): boolean {
  const isOwn =
    ts.isIdentifier(call.expression) ||
    (isMethodCall(call) &&
      (isThis(call.expression.expression) || ts.isIdentifier(call.expression.expression)));
  const helper = isOwn ? calledFunction(project, call) : undefined;
  return !!helper && hasBuilderParameter(project, helper);
}

/** The expression whose type would show that a node uses a builder. */
function clueIn(project: Project, node: ts.Node): ts.Expression | undefined {
  if (isMethodCall(node)) {
    const isStatement = ts.isExpressionStatement(
      ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent,
    );
    return isStatement || isTerminalName(project, calleeName(node))
      ? node.expression.expression
      : undefined;
  }
  if (ts.isNewExpression(node)) return node;
  if (ts.isAwaitExpression(node)) {
    let root = unwrap(node.expression);
    while (isMethodCall(root)) root = unwrap(root.expression.expression);
    return ts.isIdentifier(root) ? root : undefined;
  }
  if (ts.isVariableDeclaration(node)) {
    const isUnused =
      !!node.initializer &&
      isMethodCall(node.initializer) &&
      ts.isIdentifier(node.name) &&
      referencesTo(project, node).length === 0;
    return isUnused ? node.initializer : undefined;
  }
  // A helper may build what it is given.
  const call = ts.isIdentifier(node) ? callTaking(node) : undefined;
  return call && ts.isIdentifier(node) && takesBuilder(project, call) ? node : undefined;
}

export const routinesWithBuilders = cached((project, file: ts.SourceFile): readonly Routine[] => {
  const routines = new Set<Routine>();
  for (const node of nodesOfFile(file)) {
    const clue = clueIn(project, node);
    if (clue && builderOfType(project, declaredTypeOf(project, clue)))
      routines.add(routineOf(project, node));
  }
  return [...routines];
});
