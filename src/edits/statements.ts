// Puts new statements among existing ones, in the file's own style.
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { indentationOf, styleOf } from "./style.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** What separates `node` from a statement beside it: a new line, unless it shares its line. */
export function separatorAt(sourceCode: SourceCode, node: TSESTree.Node | TSESTree.Token): string {
  const indentation = indentationOf(sourceCode, node);
  return node.loc.start.column === indentation.length
    ? styleOf(sourceCode).lineEnd + indentation
    : " ";
}

/** The statement with its end. Even without semicolons, two on one line need one between them. */
export function terminated(sourceCode: SourceCode, statement: string, separator: string): string {
  return statement + (separator === " " ? ";" : styleOf(sourceCode).semicolon);
}

/** The `;` that keeps new code from running on into a statement which opens with a bracket or an operator. */
export function stopBefore(code: string, next: TSESTree.Token | null): string {
  return next && /^[[(`+\-/<]/.test(next.value) && !/;\s*$/.test(code) ? ";" : "";
}

/** Where a node starts, with the comments on the lines above it. They belong to it, and stay with it. */
export function withComments(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): TSESTree.Node | TSESTree.Comment {
  return (
    sourceCode
      .getCommentsBefore(node)
      .find((comment) => separatorAt(sourceCode, comment) !== " ") ?? node
  );
}

/** Where a node ends, with the comments that close its line. Absent if more code follows there. */
export function endWithComments(
  sourceCode: SourceCode,
  node: TSESTree.Node | TSESTree.Token,
): number | undefined {
  const { line } = node.loc.end;
  if (sourceCode.getTokenAfter(node)?.loc.start.line === line) return undefined;
  return (sourceCode.getCommentsAfter(node).findLast(({ loc }) => loc.start.line === line) ?? node)
    .range[1];
}

function insertBefore(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  node: TSESTree.Node,
  statements: readonly string[],
): TSESLint.RuleFix {
  const anchor = withComments(sourceCode, node);
  const separator = separatorAt(sourceCode, anchor);
  const text = statements.map((each) => terminated(sourceCode, each, separator)).join(separator);
  return fixer.insertTextBefore(
    anchor,
    text + stopBefore(text, sourceCode.getFirstToken(node)) + separator,
  );
}

/** Adds statements to a function's body, before all but a leading `super(…)` or `"use strict"`. */
export function insertAtStart(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  body: TSESTree.BlockStatement,
  statements: readonly string[],
): TSESLint.RuleFix {
  const isPrologue = (node: TSESTree.Statement): boolean =>
    node.type === AST_NODE_TYPES.ExpressionStatement &&
    (!!node.directive ||
      (node.expression.type === AST_NODE_TYPES.CallExpression &&
        node.expression.callee.type === AST_NODE_TYPES.Super));
  const first = body.body.find((node) => !isPrologue(node));
  if (first) return insertBefore(fixer, sourceCode, first, statements);

  const { indent, lineEnd, semicolon } = styleOf(sourceCode);
  const outer = lineEnd + indentationOf(sourceCode, sourceCode.getLastToken(body) ?? body);
  const kept = sourceCode.getText(body).slice(1, -1).trimEnd();
  const added = statements.map((each) => outer + indent + each + semicolon).join("");
  return fixer.replaceText(body, `{${kept}${added}${outer}}`);
}
