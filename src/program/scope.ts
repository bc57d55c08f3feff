// Which names mean what at a place in a file.
import ts from "typescript";
import { cachedBySyntax, type Project } from "./project.js";
import { lastName } from "./syntax.js";

/** The `a` and `b as c` of each `import { a, b as c }`. */
export const namedImportsIn = cachedBySyntax((file: ts.SourceFile): readonly ts.ImportSpecifier[] =>
  file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
  }),
);

/** What a name, or a dotted name, refers to at `location`. */
export function lookUp(
  { checker }: Project,
  name: string,
  location: ts.Node,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  const target = (symbol: ts.Symbol | undefined): ts.Symbol | undefined =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const [first = "", ...rest] = name.split(".");
  const wanted = rest.length > 0 ? ts.SymbolFlags.All : meaning;
  let symbol = target(checker.resolveName(first, location, wanted, false));
  for (const member of rest) {
    symbol =
      symbol && target(checker.getExportsOfModule(symbol).find((each) => each.name === member));
  }
  return symbol?.declarations ? symbol : undefined;
}

/** Whether code at `location` can use a name as a value. `import type` does not allow that. */
export function isValueInScope({ checker }: Project, name: string, location: ts.Node): boolean {
  const symbol = checker.resolveName(name, location, ts.SymbolFlags.Value, false);
  return (
    !!symbol?.declarations && !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)
  );
}

/** How to write a global at a place where the file may have its own of that name. */
export function globalName({ checker }: Project, name: string, at: ts.Node): string {
  const local = checker.resolveName(name, at, ts.SymbolFlags.All, true);
  return local ? `globalThis.${name}` : name;
}

/** What a module or a namespace hands out under a name, unless it does so only as a type. */
export function exportedValue(
  { checker }: Project,
  holder: ts.Node,
  name: string,
): ts.Symbol | undefined {
  const module = checker.getSymbolAtLocation(holder);
  let symbol = module && checker.getPropertyOfType(checker.getTypeOfSymbol(module), name);
  const seen = new Set<ts.Symbol>();
  while (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    if (seen.has(symbol) || symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration))
      return undefined;
    seen.add(symbol);
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  return symbol;
}

const wordsSpelledIn = cachedBySyntax(
  (scope: ts.Node) => new Set(scope.getText().match(/[\p{ID_Continue}$]+/gu)),
);

/** `wanted`, or `wanted2` and so on, such that nothing in `scope` spells it and it hides nothing. */
export function unusedName(project: Project, wanted: string, scope: ts.Node): string {
  const words = wordsSpelledIn(scope);
  const isTaken = (name: string): boolean =>
    words.has(name) || isValueInScope(project, name, scope);
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix += 1) name = `${wanted}${suffix}`;
  return name;
}

const renamedIn = cachedBySyntax(
  (file: ts.SourceFile) =>
    new Map(namedImportsIn(file).map(({ name, propertyName }) => [name.text, propertyName?.text])),
);

/** The last name of a value, or the `of` of `import { of as streamOf }`. */
export function exportedName(value: ts.Expression): string | undefined {
  const original = ts.isIdentifier(value)
    ? renamedIn(value.getSourceFile()).get(value.text)
    : undefined;
  return original ?? lastName(value);
}
