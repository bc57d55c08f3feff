// Keeps a copy that was dropped.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { isTested } from "../../flow/conditions.js";
import { cached } from "../../program/project.js";
import { isExported, referencesTo, type Variable, variableOf } from "../../program/symbols.js";
import { chainRoot, enclosingFunction, isAccess } from "../../program/syntax.js";
import { isOnly, isUnknown } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";

/**
 * Whether some use relies on a narrowing that an assignment would end: in a callback, through a
 * stored test, of a member or an element, or of a type that is no union, which no assignment narrows.
 */
const losesNarrowing = cached((project, variable: Variable): boolean => {
  const declared = project.checker.getTypeAtLocation(variable);
  const uses = referencesTo(project, variable);
  const narrowed = uses.filter((use) => project.checker.getTypeAtLocation(use) !== declared);
  const isStoredTest = (use: ts.Node): boolean => {
    const holder = ts.findAncestor(
      use,
      (node) => ts.isStatement(node) || ts.isVariableDeclaration(node),
    );
    return (
      !!holder &&
      ts.isVariableDeclaration(holder) &&
      isOnly(project.checker.getTypeAtLocation(holder), ts.TypeFlags.BooleanLike)
    );
  };
  const narrowsMember = ({ parent }: ts.Node): boolean => {
    const type =
      isAccess(parent) && isTested(parent) ? project.checker.getTypeAtLocation(parent) : undefined;
    return !!type && (type.isUnion() || isUnknown(type)) && !isOnly(type, ts.TypeFlags.BooleanLike);
  };
  return (
    uses.some(narrowsMember) ||
    (narrowed.length > 0 &&
      (!declared.isUnion() ||
        uses.some(isStoredTest) ||
        narrowed.some((use) => enclosingFunction(use) !== enclosingFunction(variable))))
  );
});

/** Turns `query.where(…);` into `query = query.where(…);`, and its `const` into `let`. */
export function keepCopy(
  { project, sourceCode, esNode }: TypedFile,
  call: ts.Expression,
): TSESLint.ReportFixFunction | undefined {
  const { checker } = project;
  const root = chainRoot(call);
  const variable = variableOf(project, root);
  if (
    !variable ||
    ts.isBindingElement(variable) ||
    !ts.isExpressionStatement(call.parent) ||
    variable.getSourceFile() !== call.getSourceFile()
  )
    return undefined;
  if (
    !checker.isTypeAssignableTo(
      checker.getTypeAtLocation(call),
      checker.getTypeAtLocation(variable),
    )
  )
    return undefined;
  const isConstant =
    ts.isVariableDeclaration(variable) && (variable.parent.flags & ts.NodeFlags.Const) !== 0;
  const keyword = isConstant
    ? sourceCode.getFirstToken(esNode(variable).parent ?? esNode(variable))
    : undefined;
  // An export must stay constant, and a variable that nothing reads again gains nothing.
  const isReadLater = (referencesTo(project, variable).at(-1)?.pos ?? -1) >= call.end;
  if (!isReadLater || isExported(project, variable) || (isConstant && keyword?.value !== "const"))
    return undefined;
  // Its neighbours in one `const` stay constant, since a `let` would widen their types.
  const node = esNode(variable);
  const [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)].map(
    (token) => (keyword && token?.value === "," ? token : undefined),
  );
  if (
    ((before ?? after) && !ts.isVariableStatement(variable.parent.parent)) ||
    losesNarrowing(project, variable)
  )
    return undefined;
  return (fixer) => [
    ...(keyword ? [fixer.replaceText(before ?? keyword, before ? "; let" : "let")] : []),
    ...(after ? [fixer.replaceText(after, "; const")] : []),
    fixer.insertTextBefore(esNode(call), `${root.getText()} = `),
  ];
}
