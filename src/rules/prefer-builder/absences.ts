// Arguments that can be `undefined` although their type says otherwise.
import ts from "typescript";
import type { Project } from "../../program/project.js";
import { resolved, variableOf } from "../../program/symbols.js";
import { accessedName, destructuredKey, isAccess, unwrap } from "../../program/syntax.js";
import { isNullable, isUnknown } from "../../program/types.js";

/** A member that its holder's type does not promise, as with `names[key]`, `name?` or `name!`. */
function isUnpromised({ checker }: Project, holder: ts.Node, key: string | undefined): boolean {
  const member = checker
    .getTypeAtLocation(holder)
    .getNonNullableType()
    .getProperty(key ?? "");
  if (!member) return !key?.startsWith("#");
  const field = member.valueDeclaration;
  return (
    !!(member.flags & ts.SymbolFlags.Optional) ||
    (!!field && ts.isPropertyDeclaration(field) && !!field.exclamationToken)
  );
}

/** Whether a cast or a `!` hides that a value can be missing. */
export function isOnlyAsserted(project: Project, argument: ts.Expression): boolean {
  const value = resolved(project, argument);
  return [unwrap(argument), ...(ts.isOptionalChain(value) ? [value] : [])].some((each) =>
    isNullable(project.checker.getTypeAtLocation(each)),
  );
}

/** A lookup, an `any`, or a value that only an assertion vouches for. */
export function mayBeUndefined(project: Project, argument: ts.Expression): boolean {
  const value = resolved(project, argument);
  const element = variableOf(project, value);
  const isLookup = isAccess(value)
    ? isUnpromised(project, value.expression, accessedName(value))
    : !!element &&
      ts.isBindingElement(element) &&
      !element.initializer &&
      !element.dotDotDotToken &&
      isUnpromised(project, element.parent, destructuredKey(element));
  return (
    isLookup ||
    isUnknown(project.checker.getTypeAtLocation(argument)) ||
    isOnlyAsserted(project, argument)
  );
}
