// Whether a class can take a static `builder()`. Statics are inherited, and must stay compatible.
import ts from "typescript";
import { classesIn } from "../../model/builders/entries.js";
import { baseExpression, classNamed, lineageOf, type ClassNode } from "../../model/classes.js";
import type { Project } from "../../model/project.js";
import { descendants, isAccess } from "../../model/syntax.js";
import type { Site } from "./site.js";

export const ENTRY = "builder";

/** With the default limits, no constructor with fewer parameters is given a builder. */
const FEWEST_PARAMETERS = 4;

function isExtended(project: Project, owner: ClassNode, site: Site): boolean {
  // A mixin takes its base as an argument, so every name in the clause counts.
  const namesOwner = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) || isAccess(node)) && classNamed(project, node) === owner;
  const extendsOwner = (other: ClassNode): boolean => {
    const base = baseExpression(other);
    return base !== undefined && descendants(base).some(namesOwner);
  };
  // An import may rename the class, but then it names the module.
  const own = owner.getSourceFile();
  const stem = /([^/]+?)(\.\w+)?$/.exec(own.fileName)?.[1] ?? site.name;
  const files = site.needsExport || site.isGlobal ? project.program.getSourceFiles() : [own];
  return files
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .filter(({ text }) => text.includes(site.name) || text.includes(`/${stem}`))
    .some((file) => classesIn(file).some(extendsOwner));
}

/** A base in another project of the repository cannot see this subclass, and may get an entry. */
function mayGainEntry({ program }: Project, base: ClassNode): boolean {
  const { fileName } = base.getSourceFile();
  return (
    !fileName.includes("/node_modules/") &&
    !program.getRootFileNames().includes(fileName) &&
    base.members.some(
      (member) =>
        ts.isConstructorDeclaration(member) && member.parameters.length >= FEWEST_PARAMETERS,
    )
  );
}

export function takesStaticEntry(project: Project, owner: ClassNode, site: Site): boolean {
  const symbol = project.checker.getTypeAtLocation(owner).getSymbol();
  const statics = symbol && project.checker.getTypeOfSymbol(symbol);
  if (!statics || statics.getProperty(ENTRY) || statics.getStringIndexType()) return false;
  const bases = lineageOf(project, owner).slice(1);
  return !bases.some((base) => mayGainEntry(project, base)) && !isExtended(project, owner, site);
}
