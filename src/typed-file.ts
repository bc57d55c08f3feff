import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import ts from "typescript";
import { projectOf, type Project } from "./model/project.js";
import { parseSettings } from "./settings.js";

/** The file being linted, as ESLint and TypeScript each see it. */
export interface TypedFile {
  readonly project: Project;
  readonly source: ts.SourceFile;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  /** The rules of this plugin that are on. It is complete by the time that any listener runs. */
  readonly enabledRules: Set<string>;
  readonly tsNode: ParserServicesWithTypeInformation["esTreeNodeToTSNodeMap"]["get"];
  /**
   * The ESTree node for `node`, or for its nearest ancestor that has one. Take every range from
   * here: under the Svelte parser, TypeScript's positions refer to generated code.
   */
  readonly esNode: (node: ts.Node) => TSESTree.Node;
}

const NO_TYPES =
  "The idioms rules need type information, and this file was parsed without it. Add " +
  "`idioms.configs.typed` to your ESLint config, or set " +
  "`languageOptions: { parserOptions: { projectService: true } }` with typescript-eslint's parser.";

/** The typed view of a file, or an error that tells the user what to change in the config. */
export function openTypedFile(
  context: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>,
): TypedFile | Error {
  const { sourceCode } = context;
  const settings = parseSettings(context.settings.idioms);
  if (settings instanceof Error) return settings;
  const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return new Error(NO_TYPES);

  const isMapped = (node: ts.Node): boolean => tsNodeToESTreeNodeMap.has(node);
  return {
    project: projectOf(program, settings),
    source: esTreeNodeToTSNodeMap.get(sourceCode.ast),
    sourceCode,
    enabledRules: new Set(),
    tsNode: (node) => esTreeNodeToTSNodeMap.get(node),
    esNode(node) {
      let inner = node;
      while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
      const mapped = ts.findAncestor(inner, isMapped);
      return mapped ? tsNodeToESTreeNodeMap.get(mapped) : sourceCode.ast;
    },
  };
}
