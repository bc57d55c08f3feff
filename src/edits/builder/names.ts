// Names for generated code that collide with nothing.
import ts from "typescript";
import { cached, type Project } from "../../program/project.js";

/** `wanted`, with the lowest number after it that makes it free. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix += 1) name = `${wanted}${suffix}`;
  return name;
}

/** A name that is not yet in `taken`, and from now on is. */
export function claimName(taken: Set<string>, wanted: string): string {
  const name = freeName(wanted, (each) => taken.has(each));
  taken.add(name);
  return name;
}

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function isKeyword(text: string): boolean {
  return ts.identifierToKeywordKind(ts.factory.createIdentifier(text)) !== undefined;
}

/** Whether a word cannot name a variable. `type` and `from` are keywords, and can. */
export function isReserved(text: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(text));
  const isWord = kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return isWord || ["await", "arguments", "eval", "undefined"].includes(text);
}

/** What `name` means at a place in the code, followed through imports. */
export function meaningOf({ checker }: Project, name: string, at: ts.Node): ts.Symbol | undefined {
  const symbol = checker.resolveName(name, at, ts.SymbolFlags.All, false);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function exportsEverything(statement: ts.Node): boolean {
  return ts.isExportDeclaration(statement) && !statement.exportClause;
}

const barrelsOf = cached(({ checker }, program: ts.Program) =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && file.statements.some(exportsEverything))
    .flatMap((file) => checker.getSymbolAtLocation(file) ?? [])
    .map((module) => checker.getExportsOfModule(module)),
);

/** The names that an `export *` puts beside those of `file`. A second export of one is an error. */
export const namesExportedWith = cached((project, file: ts.SourceFile): ReadonlySet<string> => {
  const isFromFile = (symbol: ts.Symbol): boolean =>
    symbol.declarations?.some((each) => each.getSourceFile() === file) ?? false;
  const barrels = barrelsOf(project, project.program).filter((all) => all.some(isFromFile));
  return new Set(barrels.flat().map(({ name }) => name));
});
