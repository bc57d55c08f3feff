// Imports the function that wraps an error in a failure.
import { AST_NODE_TYPES, type TSESLint } from "@typescript-eslint/utils";
import type { TypedFile } from "../typed-file.js";
import type { FailureText } from "./failure-text.js";
import { endWithComments, separatorAt, withComments } from "./statements.js";
import { styleOf } from "./style.js";

export function importOf(
  fixer: TSESLint.RuleFixer,
  { sourceCode, esNode }: TypedFile,
  { maker }: FailureText,
): TSESLint.RuleFix[] {
  const node = maker?.from && esNode(maker.from);
  if (!maker || node?.type !== AST_NODE_TYPES.ImportDeclaration) return [];
  const named = node.specifiers.find(({ type }) => type === AST_NODE_TYPES.ImportSpecifier);
  if (named && node.importKind !== "type") {
    const anchor = withComments(sourceCode, named);
    return [fixer.insertTextBefore(anchor, `${maker.name},${separatorAt(sourceCode, anchor)}`)];
  }
  const { semicolon, lineEnd } = styleOf(sourceCode);
  const end = endWithComments(sourceCode, node);
  const at = end ?? node.range[1];
  const statement = `import { ${maker.name} } from ${node.source.raw}${end === undefined ? ";" : semicolon}`;
  return [fixer.insertTextAfterRange([at, at], lineEnd + statement)];
}
