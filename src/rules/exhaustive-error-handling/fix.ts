// Adds a branch for each error that a `switch` or an `if` chain leaves out.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { endWithComments, separatorAt, withComments } from "../../edits/statements.js";
import { indentationOf, quoted, type Style, styleOf } from "../../edits/style.js";
import type { Project } from "../../program/project.js";
import { globalName, isValueInScope, lookUp } from "../../program/scope.js";
import { ownNodes } from "../../program/syntax.js";
import { declaredName, descendsFrom, hasFlag } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";
import type { Test, Unnamed } from "./error-branches.js";

/** How code at `location` spells a class, an enum member or a literal. */
function spell(
  project: Project,
  style: Style,
  type: ts.Type,
  location: ts.Node,
): string | undefined {
  const isNamed = hasFlag(type, ts.TypeFlags.EnumLike | ts.TypeFlags.Object);
  if (!isNamed && !hasFlag(type, ts.TypeFlags.Unit)) return undefined;
  if (!isNamed)
    return type.isStringLiteral() ? quoted(style, type.value) : project.checker.typeToString(type);
  const name = hasFlag(type, ts.TypeFlags.Object)
    ? declaredName(type)
    : project.checker.typeToString(type);
  if (name === undefined || !isValueInScope(project, name.replace(/\..*/, ""), location))
    return undefined;
  return lookUp(project, name, location, ts.SymbolFlags.Value) === type.getSymbol()
    ? name
    : undefined;
}

export function addMissingCases(
  file: TypedFile,
  last: Test,
  unnamed: readonly Unnamed[],
): TSESLint.ReportFixFunction | undefined {
  const { project, sourceCode, esNode } = file;
  const { choice, kind, operand } = last;
  const style = styleOf(sourceCode);
  const types = unnamed.map(({ member, literal }) => (kind === "literal" ? literal : member));
  // The branch for a class takes its subclasses too.
  const widest = types.filter(
    (type) =>
      !types.some(
        (base) =>
          !!type && !!base && base !== type && base.isClass() && descendsFrom(project, type, base),
      ),
  );
  const tests = new Map(
    widest.map((type) => [
      type && spell(project, style, type, choice),
      type && !hasFlag(type, ts.TypeFlags.Unit) ? "instanceof" : "===",
    ]),
  );
  if (kind === "guard" || ts.isConditionalExpression(choice) || tests.has(undefined))
    return undefined;
  const spelled = [...tests.keys()].filter((name) => name !== undefined).sort();
  const subject = sourceCode.getText(esNode(operand));
  const test = (name: string): string => `${subject} ${tests.get(name) ?? ""} ${name}`;
  const error = globalName(project, "Error", choice);
  const stub = (name: string): string =>
    `throw new ${error}(${quoted(style, `Not handled yet: ${name.replace(/^["']|["']$|\\(?=["'])/g, "")}`)})${style.semicolon}`;

  if (ts.isSwitchStatement(choice)) {
    // Before the first clause, nothing can fall through into the new ones.
    const [clause] = choice.caseBlock.clauses;
    const first = clause && withComments(sourceCode, esNode(clause));
    const separator = first && separatorAt(sourceCode, first);
    if (!first || !separator) return undefined;
    const inner = separator === " " ? " " : separator + style.indent;
    const label = (name: string): string =>
      choice.expression.kind === ts.SyntaxKind.TrueKeyword ? test(name) : name;
    const end = separator === " " && !style.semicolon ? ";" : "";
    const text = spelled
      .map((name) => `case ${label(name)}:${inner}${stub(name)}${end}${separator}`)
      .join("");
    return (fixer) => fixer.insertTextBefore(first, text);
  }
  // Only a lone test leaves its subject narrowed the same way in the branch that follows.
  if (
    choice.elseStatement ||
    operand.parent !== choice.expression ||
    last.branch !== choice.thenStatement
  )
    return undefined;
  // An `else` would go to an `if` at the end of the branch.
  const { thenStatement } = choice;
  if (
    ownNodes(thenStatement).some((each) => ts.isIfStatement(each) && each.end === thenStatement.end)
  )
    return undefined;
  const node = esNode(choice);
  const line = style.lineEnd + indentationOf(sourceCode, node);
  const branch = (name: string): string =>
    ts.isBlock(choice.thenStatement)
      ? ` else if (${test(name)}) {${line}${style.indent}${stub(name)}${line}}`
      : `${line}else if (${test(name)}) ${stub(name)}`;
  const end =
    (ts.isBlock(thenStatement) ? undefined : endWithComments(sourceCode, node)) ?? node.range[1];
  return (fixer) => fixer.insertTextAfterRange([end, end], spelled.map(branch).join(""));
}
