// Edits that hand an error to the caller as a value, or discard it on purpose.
import { AST_NODE_TYPES, type TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { siblingsOf } from "../model/conditions.js";
import { outcomeOf } from "../model/errors/outcomes.js";
import {
  failureTest,
  failureText,
  returnedUnion,
  type FailureText,
} from "../model/errors/propagation.js";
import { unusedName } from "../model/scope.js";
import { enclosingFunction, hasModifier, isFunction } from "../model/syntax.js";
import { membersOf } from "../model/types.js";
import type { TypedFile } from "../typed-file.js";
import { separatorAt, terminated } from "./statements.js";
import { styleOf } from "./style.js";

function importOf(
  fixer: TSESLint.RuleFixer,
  { sourceCode, esNode }: TypedFile,
  { maker }: FailureText,
): TSESLint.RuleFix[] {
  const node = maker?.from && esNode(maker.from);
  if (!maker || node?.type !== AST_NODE_TYPES.ImportDeclaration) return [];
  const named = node.specifiers.find(({ type }) => type === AST_NODE_TYPES.ImportSpecifier);
  if (named && node.importKind !== "type")
    return [fixer.insertTextBefore(named, `${maker.name}, `)];
  const { semicolon, lineEnd } = styleOf(sourceCode);
  return [
    fixer.insertTextAfter(
      node,
      `${lineEnd}import { ${maker.name} } from ${node.source.raw}${semicolon}`,
    ),
  ];
}

/** Turns `save();` into a check that returns the error. */
export function propagation(
  file: TypedFile,
  dropped: ts.Expression,
): TSESLint.ReportFixFunction | undefined {
  const { project, sourceCode, esNode } = file;
  const statement = dropped.parent;
  const [fn, outcome] = [enclosingFunction(dropped), outcomeOf(project, dropped)];
  const returned = fn && returnedUnion(project, fn);
  if (!fn || !returned || !outcome || !ts.isExpressionStatement(statement)) return undefined;
  const awaits = outcome.wrapper === "promise" && hasModifier(fn, ts.ModifierFlags.Async);
  if (outcome.wrapper && !awaits) return undefined;

  const { union } = outcome;
  const name = unusedName(project, "outcome", fn);
  const test = failureTest(project, union, name)?.replaceAll('"', styleOf(sourceCode).quote);
  const fitsAsItIs = union.failures.every((each) =>
    project.checker.isTypeAssignableTo(each, returned.type),
  );
  const error = union.shape === "plain" ? name : union.errorSlot && `${name}.${union.errorSlot}`;
  const failure = fitsAsItIs
    ? { text: name }
    : error && failureText(project, dropped, error, union.errors);
  if (!test || !failure) return undefined;

  const node = esNode(statement);
  const [open, close] = siblingsOf(statement).length > 0 ? ["", ""] : ["{ ", " }"];
  const separator = open ? " " : separatorAt(sourceCode, node);
  const missingEnd = sourceCode.getText(node).endsWith(";")
    ? ""
    : terminated(sourceCode, "", separator);
  const check = terminated(sourceCode, `if (${test}) return ${failure.text}`, separator);
  return (fixer) => [
    ...importOf(fixer, file, failure),
    fixer.insertTextBefore(node, `${open}const ${name} = ${awaits ? "await " : ""}`),
    fixer.insertTextAfter(node, missingEnd + separator + check + close),
  ];
}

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
  const errors = membersOf(project.checker.getTypeAtLocation(statement.expression));
  const error = esNode(statement.expression);
  const failure =
    around &&
    isFunction(around) &&
    failureText(project, statement, sourceCode.getText(error), errors);
  const keyword = sourceCode.getFirstToken(esNode(statement));
  if (!failure || !keyword) return undefined;
  return (fixer) => [
    ...importOf(fixer, file, failure),
    fixer.replaceText(keyword, "return"),
    fixer.replaceText(error, failure.text),
  ];
}

/** Puts `void` before an expression. */
export function discard({ esNode }: TypedFile, dropped: ts.Expression): TSESLint.ReportFixFunction {
  const node = esNode(dropped);
  const [open, close] = /^(TSAs|TSSatisfies|Logical|Conditional|Sequence)Expression$/.test(
    node.type,
  )
    ? ["(", ")"]
    : ["", ""];
  return (fixer) => [
    fixer.insertTextBefore(node, `void ${open}`),
    fixer.insertTextAfter(node, close),
  ];
}
