// Runs a lazy value that stands as a statement.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { isOptional } from "../../construction/parameters.js";
import type { LazySource, Unrun } from "../../flow/unrun-work.js";
import { pathTo } from "../../program/surroundings.js";
import { enclosingFunction, hasModifier } from "../../program/syntax.js";
import { promisedType, propertyType } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";

export function runIt(
  { project, esNode }: TypedFile,
  call: LazySource,
  { how, runner }: Unrun,
): TSESLint.ReportFixFunction | undefined {
  // A static block cannot wait, whatever function its class is in.
  const fn = pathTo(call).some(ts.isClassStaticBlockDeclaration)
    ? undefined
    : enclosingFunction(call);
  if (how !== "dropped" || !ts.isExpressionStatement(call.parent) || ts.isOptionalChain(call))
    return undefined;
  const node = esNode(call);
  if (runner === "await")
    return fn && hasModifier(fn, ts.ModifierFlags.Async)
      ? (fixer) => fixer.insertTextBefore(node, "await ")
      : undefined;
  // An Effect's errors and needs would join those of the generator, whose type may not allow them.
  const method = runner.endsWith("()")
    ? propertyType(project, project.checker.getTypeAtLocation(call), runner.slice(0, -2))
    : undefined;
  const startsAtOnce = method
    ?.getCallSignatures()
    .some(
      (signature) =>
        !promisedType(project, signature.getReturnType()) &&
        !!signature.declaration?.parameters.every(
          (each) => ts.isParameter(each) && isOptional(each),
        ),
    );
  return startsAtOnce ? (fixer) => fixer.insertTextAfter(node, `.${runner}`) : undefined;
}
