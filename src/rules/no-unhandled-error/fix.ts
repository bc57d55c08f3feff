// Edits that hand a dropped outcome's error to the caller, or discard it on purpose.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { importOf } from "../../edits/error-returns.js";
import { failureTest, failureText, returnedUnion } from "../../edits/failure-text.js";
import { endWithComments, separatorAt, terminated } from "../../edits/statements.js";
import { styleOf } from "../../edits/style.js";
import { outcomeOf } from "../../errors/outcomes.js";
import { unusedName } from "../../program/scope.js";
import { siblingsOf } from "../../program/surroundings.js";
import { enclosingFunction, hasModifier, hasOperator } from "../../program/syntax.js";
import { isNullable, propertyType } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";

/** What keeps an expression in one piece after `=`, or after an operator such as `await`. */
function parenthesesFor(expression: ts.Expression, isOperand: boolean): [string, string] {
  const isLoose =
    ts.isBinaryExpression(expression) ||
    ts.isConditionalExpression(expression) ||
    ts.isAsExpression(expression) ||
    ts.isSatisfiesExpression(expression) ||
    ts.isYieldExpression(expression);
  return (isOperand ? isLoose : hasOperator(expression, ts.SyntaxKind.CommaToken))
    ? ["(", ")"]
    : ["", ""];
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
  // A `return` in the body of a class's static block is an error.
  const isInClass = ts.findAncestor(statement, (node) =>
    node === fn ? "quit" : ts.isClassLike(node),
  );
  if ((outcome.wrapper && !awaits) || isInClass) return undefined;

  const { union } = outcome;
  const name = unusedName(project, "outcome", fn);
  const test = failureTest(project, union, name)?.replaceAll('"', styleOf(sourceCode).quote);
  const fitsAsItIs = union.failures.every((each) =>
    project.checker.isTypeAssignableTo(each, returned.type),
  );
  const mayLackError = union.failures.some((each) => {
    const error = propertyType(project, each, union.errorSlot ?? "");
    return !!error && isNullable(error);
  });
  const error =
    union.shape === "plain"
      ? name
      : !mayLackError && union.errorSlot && `${name}.${union.errorSlot}`;
  const failure = fitsAsItIs
    ? { text: name }
    : error && failureText(project, dropped, error, union.errors);
  if (!test || !failure) return undefined;

  const node = esNode(statement);
  const [open, close] = siblingsOf(statement).length > 0 ? ["", ""] : ["{ ", " }"];
  const separator = open ? " " : separatorAt(sourceCode, node);
  const value = sourceCode.getLastToken(node, ({ value }) => value !== ";") ?? node;
  // Without semicolons, a `;` that opens the next line is there for that line, and stays with it.
  const own = value.loc.end.line === node.loc.end.line ? node : value;
  const missingEnd = sourceCode.getText(own).endsWith(";")
    ? ""
    : terminated(sourceCode, "", separator);
  const check = terminated(sourceCode, `if (${test}) return ${failure.text}`, separator);
  const [before, after] = parenthesesFor(dropped, awaits);
  const end = (separator === " " ? undefined : endWithComments(sourceCode, own)) ?? own.range[1];
  return (fixer) => [
    ...importOf(fixer, file, failure),
    fixer.insertTextBefore(node, `${open}const ${name} = ${awaits ? "await " : ""}${before}`),
    fixer.insertTextAfter(value, after + missingEnd),
    fixer.insertTextAfterRange([end, end], separator + check + close),
  ];
}

/** Puts `void` before an expression. */
export function discard({ esNode }: TypedFile, dropped: ts.Expression): TSESLint.ReportFixFunction {
  const node = esNode(dropped);
  let inner = dropped;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  const [open, close] = parenthesesFor(inner, true);
  return (fixer) => [
    fixer.insertTextBefore(node, `void ${open}`),
    fixer.insertTextAfter(node, close),
  ];
}
