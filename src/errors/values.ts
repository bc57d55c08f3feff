// What counts as an error value, and what it is called.
import ts from "typescript";
import { ERROR_TAGS } from "../known/outcome-names.js";
import { symbolOfName } from "../program/names.js";
import { cached, type Project } from "../program/project.js";
import { declaredName, hasFlag, hasMember, isUnknown, propertyType } from "../program/types.js";
import { shortened } from "../program/wording.js";

const MAX_NAMED = 6;

/** Being assignable to `Error` is too weak a test: any `{ name, message }` is. */
export const isErrorType = cached((_, type: ts.Type): boolean => {
  if (
    !hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.TypeParameter)
  ) {
    return false;
  }
  const has = (...names: string[]): boolean => names.every((name) => hasMember(type, name));
  // The second shape is arktype's list of errors.
  return has("stack", "message", "name") || has("issues", "throw");
});

/** `Error`, `string`, `unknown` or `any`: a type that tells a caller nothing. */
export function isVague(type: ts.Type): boolean {
  return isUnknown(type) || hasFlag(type, ts.TypeFlags.String) || declaredName(type) === "Error";
}

/** The name under which an unnamed default export is first imported. */
const importedName = cached(
  (project, symbol: ts.Symbol): string | undefined =>
    project.program
      .getSourceFiles()
      .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
      .flatMap(({ importClause }) => importClause?.name ?? [])
      .find((name) => symbolOfName(project, name) === symbol)?.text,
);

const errorName = cached((project, type: ts.Type): string => {
  const symbol = type.getSymbol();
  const name =
    declaredName(type) ?? (symbol?.name === "default" ? importedName(project, symbol) : undefined);
  const isList = name === "Array" || name === "ReadonlyArray";
  if (name !== undefined && !isList && !hasFlag(type, ts.TypeFlags.EnumLike)) return name;
  const isObject = hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  for (const tag of isObject ? ERROR_TAGS : []) {
    const value = propertyType(project, type, tag);
    if (value?.isLiteral()) return project.checker.typeToString(value);
  }
  const text = project.checker.typeToString(type);
  if (!isObject || shortened(text) === text) return shortened(text);
  // A type that is too long to quote says more by its class, or its keys, than by its first characters.
  const base = type.isIntersection() && type.types.find((part) => isErrorType(project, part));
  const baseName = base && !isVague(base) && declaredName(base);
  if (baseName) return baseName;
  const keys = type
    .getProperties()
    .map((key) => key.name)
    .filter((key) => !key.startsWith("__@"));
  return shortened(
    keys.length > 0 && !type.getNumberIndexType() ? `{ ${keys.sort().join(", ")} }` : text,
  );
});

/** "A | B". Sorted, because the checker's own order depends on what it has seen before. */
export function errorNames(project: Project, types: readonly ts.Type[]): string {
  const names = [...new Set(types.map((type) => errorName(project, type)))].sort();
  return [...names.slice(0, MAX_NAMED), ...(names.length > MAX_NAMED ? ["…"] : [])].join(" | ");
}
