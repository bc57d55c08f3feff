// Picks out the routines of a file that use a builder, with as few questions to the checker as it can.
import ts from "typescript";
import { builderOfType } from "../model/builders/builders.js";
import { routineOf, type Routine } from "../model/callbacks.js";
import { isBuiltIn, KNOWN_BUILDERS, packageOf } from "../model/libraries.js";
import { cached, cachedBySyntax, type Project } from "../model/project.js";
import { referencesTo } from "../model/symbols.js";
import {
  calleeName,
  callTaking,
  isMethodCall,
  isThis,
  lastName,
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

const methodWordsIn = cachedBySyntax(
  (file: ts.SourceFile) => file.text.match(/[\p{ID_Continue}$]+(?=\??\s*[(<:=])/gu) ?? [],
);

/** The names that a setter may have: any at all with a library's builder, or else those beside a build method. */
const setterNames = cached((project, program: ts.Program): ReadonlySet<string> | undefined => {
  const terminals = [...terminalNames(project, program)].map((name) => name.replaceAll("$", "\\$"));
  const declares = new RegExp(`(?<![.\\w$])(${terminals.join("|")})\\s*[(<:=,}]`);
  const files = program.getSourceFiles().filter((file) => !isBuiltIn(project, file));
  const isKnown = (file: ts.SourceFile): boolean =>
    KNOWN_BUILDERS.some(({ packages }) => packages.test(packageOf(project, file)?.name ?? ""));
  if (project.settings.builderTypes.length > 0 || files.some(isKnown)) return undefined;
  return new Set(
    files
      .filter((file) => !packageOf(project, file) && declares.test(file.text))
      .flatMap(methodWordsIn),
  );
});

function mayBeSetterName(project: Project, name: string): boolean {
  return setterNames(project, project.program)?.has(name) ?? true;
}

function hasBuilders(project: Project): boolean {
  return setterNames(project, project.program)?.size !== 0;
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
      (isThis(call.expression.expression) ||
        /^[A-Z]\w*$/.test(lastName(call.expression.expression) ?? "")));
  const helper = isOwn ? calledFunction(project, call) : undefined;
  return !!helper && hasBuilderParameter(project, helper);
}

/** The expression whose type would show that a node uses a builder. */
function clueIn(project: Project, node: ts.Node): ts.Expression | undefined {
  if (isMethodCall(node)) {
    const isStatement = ts.isExpressionStatement(
      ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent,
    );
    return (isStatement && mayBeSetterName(project, calleeName(node))) ||
      isTerminalName(project, calleeName(node))
      ? node.expression.expression
      : undefined;
  }
  if (!hasBuilders(project)) return undefined;
  if (ts.isNewExpression(node)) return node;
  if (ts.isAwaitExpression(node) && !setterNames(project, project.program)) {
    let root = unwrap(node.expression);
    while (isMethodCall(root)) root = unwrap(root.expression.expression);
    return ts.isIdentifier(root) ? root : undefined;
  }
  if (ts.isVariableDeclaration(node)) {
    const isUnused =
      !!node.initializer &&
      isMethodCall(node.initializer) &&
      mayBeSetterName(project, calleeName(node.initializer)) &&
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
