// Picks out the routines of a file that use a builder, with as few questions to the checker as it can.
import ts from "typescript";
import { builderAt, mentionsConsumes } from "../model/builders/builders.js";
import { routineOf, type Routine } from "../model/callbacks.js";
import { KNOWN_BUILDERS } from "../model/libraries.js";
import { cached, cachedBySyntax, type Project } from "../model/project.js";
import { referencesTo, variableOf } from "../model/symbols.js";
import { calleeName, callTaking, descendants, isMethodCall, unwrap } from "../model/syntax.js";

const consumersIn = cachedBySyntax((file: ts.SourceFile): string[] => {
  if (!mentionsConsumes(file)) return [];
  return [...file.text.matchAll(/@consumes\b[\s\S]*?\*\/([^(:=]*)/g)].flatMap(
    ([, head = ""]) => head.match(/[\p{ID_Continue}$#]+/gu) ?? [],
  );
});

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

/** The expression whose type would show that a node uses a builder. */
function clueIn(project: Project, node: ts.Node): ts.Node | undefined {
  if (isMethodCall(node)) {
    const isStatement = ts.isExpressionStatement(
      ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent,
    );
    return isStatement || isTerminalName(project, calleeName(node))
      ? node.expression.expression
      : undefined;
  }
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
    return isUnused ? node.name : undefined;
  }
  const variable =
    ts.isIdentifier(node) && callTaking(node) ? variableOf(project, node) : undefined;
  const isDeclared =
    !!variable && !ts.isBindingElement(variable) && !!(variable.type ?? variable.initializer);
  return isDeclared && referencesTo(project, variable).length > 1 ? variable.name : undefined;
}

export const routinesWithBuilders = cached((project, file: ts.SourceFile): readonly Routine[] => {
  const routines = new Set<Routine>();
  for (const node of descendants(file)) {
    const clue = clueIn(project, node);
    if (clue && builderAt(project, clue)) routines.add(routineOf(project, node));
  }
  return [...routines];
});
