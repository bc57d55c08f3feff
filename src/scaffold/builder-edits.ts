// Small edits at the places where a builder is used.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";

import { type Builder, type Method } from "../model/builders/builders.js";
import { isClone } from "../model/builders/methods.js";
import { sharedBy } from "../model/builders/sharing.js";
import type { Project } from "../model/project.js";
import { isExported, referencesTo, variableOf } from "../model/symbols.js";
import { chainRoot, isMethodCall, unwrap } from "../model/syntax.js";
import { propertyType } from "../model/types.js";
import type { TypedFile } from "../typed-file.js";

/** The name of a method whose copy is of the same type and shares no state with the original. */
export function soundClone(project: Project, builder: Builder): string | undefined {
  const { type, known, methods } = builder;
  if (known)
    return ["clone", "copy"].find((name) => known.clones?.test(name) && type.getProperty(name));
  const isSound = (method: Method): boolean => {
    const [signature] = propertyType(project, type, method.name)?.getCallSignatures() ?? [];
    const isSameType =
      signature?.parameters.length === 0 &&
      signature.getReturnType().getSymbol() === type.getSymbol();
    return (
      isSameType &&
      sharedBy(project, builder, method).length === 0 &&
      !method.source?.effects.reads.some(({ field }) => field === "")
    );
  };
  return methods.find((method) => isClone(method) && isSound(method))?.name;
}

/** Builds a copy, so that the original stays unbuilt. */
export function cloneBefore(
  file: TypedFile,
  builder: Builder,
  at: ts.Node,
  clone: string,
): TSESLint.ReportFixFunction | undefined {
  const chain = ts.isAwaitExpression(at)
    ? at.expression
    : isMethodCall(at) && at.expression.expression;
  // A query is cloned before its own clauses are added, or they would still leak.
  const receiver = chain && (builder.known?.mayRebuild ? chainRoot(chain) : chain);
  if (
    !receiver ||
    receiver !== unwrap(receiver) ||
    !(
      ts.isIdentifier(receiver) ||
      ts.isPropertyAccessExpression(receiver) ||
      ts.isCallExpression(receiver)
    )
  )
    return undefined;
  if (isMethodCall(at) && ts.isOptionalChain(at)) return undefined;
  return (fixer) => fixer.insertTextAfter(file.esNode(receiver), `.${clone}()`);
}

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
  const isReadLater = referencesTo(project, variable).some((use) => use.pos >= call.end);
  if (!isReadLater || isExported(project, variable) || (isConstant && keyword?.value !== "const"))
    return undefined;
  return (fixer) => [
    ...(keyword ? [fixer.replaceText(keyword, "let")] : []),
    fixer.insertTextBefore(esNode(call), `${root.getText()} = `),
  ];
}
