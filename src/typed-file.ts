import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import ts from "typescript";
import { trusted } from "./fresh-checker.js";
import { projectOf, type Project } from "./program/project.js";
import { TEST_BY_PATH } from "./rule-options.js";
import { parseSettings } from "./settings.js";
import { hasTestCode, hasTestPath } from "./test-files.js";

/** The file being linted, as ESLint and TypeScript each see it. */
export interface TypedFile {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  /** Whether this is test code: by the `isTest` setting, or else by its path or what it holds. */
  readonly isTest: boolean;
  /**
   * The options of each rule of this plugin that is on, complete by the time that any listener runs.
   * Where two rules see the same mistake, one asks here whether the other will report it.
   */
  readonly enabledRules: Map<string, unknown>;
  readonly tsNode: ParserServicesWithTypeInformation["esTreeNodeToTSNodeMap"]["get"];
  /**
   * The ESTree node for `node`, or for its nearest ancestor that has one. Take every range from
   * here: under the Svelte parser, TypeScript's positions refer to generated code.
   */
  readonly esNode: (node: ts.Node) => TSESTree.Node;
  /** Where the `@name` of a JSDoc tag stands. */
  readonly tagLocation: (tag: ts.JSDocTag) => TSESTree.SourceLocation;
}

const NO_TYPES =
  "The idioms rules need type information, and this file was parsed without it. Add " +
  "`idioms.configs.typed` to your ESLint config, or set " +
  "`languageOptions: { parserOptions: { projectService: true } }` with typescript-eslint's parser.";

/**
 * The typed view of a file, or an error that tells the user what to change in the config. Only
 * TypeScript is expected to have types: any other file that lacks them gets neither.
 */
export function openTypedFile(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
): TypedFile | Error | undefined {
  const { sourceCode, cwd, filename } = context;
  const untyped = (): Error | undefined =>
    /\.[cm]?tsx?$/.test(filename) ? new Error(NO_TYPES) : undefined;
  const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return untyped();
  // The Svelte parser makes a root of its own, which has no TypeScript node.
  const source = esTreeNodeToTSNodeMap.has(sourceCode.ast)
    ? esTreeNodeToTSNodeMap.get(sourceCode.ast)
    : program.getSourceFile(context.physicalFilename);
  if (!source) return untyped();
  const settings = parseSettings(context.settings.idioms);
  if (settings instanceof Error) return settings;
  // Tests and other files share one project, and so its cached answers.
  const project = projectOf(trusted(program), { ...settings, isTest: "auto" });
  const isTest =
    settings.isTest === "auto"
      ? context.settings[TEST_BY_PATH] === true ||
        hasTestPath(cwd, filename) ||
        hasTestCode(project, source)
      : settings.isTest;

  const isMapped = (node: ts.Node): boolean => tsNodeToESTreeNodeMap.has(node);
  function esNode(node: ts.Node): TSESTree.Node {
    let inner = node;
    while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
    const mapped = ts.findAncestor(inner, isMapped);
    return (mapped && tsNodeToESTreeNodeMap?.get(mapped)) ?? sourceCode.ast;
  }
  function tagLocation(tag: ts.JSDocTag): TSESTree.SourceLocation {
    // Measured back from the end of the documented node, which both trees agree on.
    const host = tag.parent.parent;
    const shift = esNode(host).range[1] - host.end;
    const at = (position: number): TSESTree.Position =>
      sourceCode.getLocFromIndex(Math.max(0, position + shift));
    return { start: at(tag.getStart()), end: at(tag.tagName.end) };
  }
  return {
    project,
    source,
    sourceCode,
    isTest,
    enabledRules: new Map(),
    tsNode: (node) => esTreeNodeToTSNodeMap.get(node),
    esNode,
    tagLocation,
  };
}

/** ESLint also takes the attributes in `import("a", { with: { … } }).Type` for object literals. */
export function objectLiteralOf(
  { tsNode }: TypedFile,
  node: TSESTree.ObjectExpression,
): ts.ObjectLiteralExpression | undefined {
  const literal: ts.Node = tsNode(node);
  return ts.isObjectLiteralExpression(literal) ? literal : undefined;
}
