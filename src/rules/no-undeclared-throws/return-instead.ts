// Turns a `throw` into a `return` of the error.
import { AST_NODE_TYPES, type TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { importOf } from "../../edits/error-returns.js";
import { failureText } from "../../edits/failure-text.js";
import { thrownTypesOf } from "../../errors/throw-sites.js";
import { isFunction } from "../../program/syntax.js";
import { membersOf, typeArgumentsOf } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";

/** Turns `throw error` into a `return` of it. */
export function returnInstead(
  file: TypedFile,
  statement: ts.ThrowStatement,
): TSESLint.ReportFixFunction | undefined {
  const { project, sourceCode, esNode } = file;
  // A `return` would skip a `catch` that the `throw` reaches.
  const around = ts.findAncestor(
    statement,
    (node) =>
      isFunction(node) ||
      (ts.isBlock(node) && ts.isTryStatement(node.parent) && node.parent.tryBlock === node),
  );
  const declared = thrownTypesOf(project, statement.expression);
  // The error must be shown to fit the return type, so its type arguments may not be left open.
  const errors = declared.some((type) => typeArgumentsOf(project, type).length > 0)
    ? membersOf(project.checker.getTypeAtLocation(statement.expression))
    : declared;
  const error = esNode(statement.expression);
  const text = sourceCode.getText(error);
  const failure =
    around &&
    isFunction(around) &&
    failureText(
      project,
      statement,
      error.type === AST_NODE_TYPES.SequenceExpression ? `(${text})` : text,
      errors,
    );
  const keyword = sourceCode.getFirstToken(esNode(statement));
  if (!failure || !keyword) return undefined;
  return (fixer) => [
    ...importOf(fixer, file, failure),
    fixer.replaceText(keyword, "return"),
    fixer.replaceText(error, failure.text),
  ];
}
