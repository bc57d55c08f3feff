// Whether a constructor or factory already has a builder, or a function that takes its values by name.
import ts from "typescript";
import {
  builderEntriesOf,
  buildersFor,
  classesIn,
  optionsEntriesOf,
  ownBuildMethodsOf,
  takesOptions,
} from "../../builders/entries.js";
import { factoriesOf, successTypes } from "../../construction/factories.js";
import { nounOf, type Producer } from "../../edits/builder/subjects.js";
import { bodyOfDeclaration, functionOf, returnTypeOf } from "../../program/calls.js";
import { className, classOfType } from "../../program/classes.js";
import { ownMembersNamed } from "../../program/members.js";
import { outlineOf } from "../../program/outline.js";
import { cached, type Project } from "../../program/project.js";
import { isUnresolvedType } from "../../program/symbols.js";
import {
  type ClassNode,
  type FunctionNode,
  isHidden,
  isStatic,
  nameOf,
  ownNodes,
} from "../../program/syntax.js";
import { declaredName } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";

/** The qualifiers of the factories that a class's entries serve. An empty one serves the whole class. */
const servedIn = cached((project, owner: ClassNode): ReadonlySet<string> => {
  const entries = [
    ...builderEntriesOf(project, owner).map((entry) =>
      entry.kind === "static" ? entry.member : entry.builder,
    ),
    ...optionsEntriesOf(project, owner),
    // Calls are not moved to such a field, but it is a way in all the same.
    ...owner.members.filter((member) => {
      const fn = ts.isPropertyDeclaration(member) ? bodyOfDeclaration(member) : undefined;
      return !!fn && isStatic(member) && !isHidden(member) && takesOptions(fn);
    }),
  ];
  if (entries.length === 0) return new Set();
  const qualifiers = new Set(factoriesOf(project, owner).map(({ name }) => nounOf(name)));
  const served = entries.map((entry) => {
    const stem = capitalised(nameOf(entry) ?? "").replace(/(Builder|FromOptions)\d*$/, "");
    const qualifier = ts.isClassElement(entry) ? stem : stem.slice(className(owner).length);
    return qualifiers.has(qualifier) ? qualifier : "";
  });
  return new Set(served);
});

function productHasBuilder(project: Project, fn: FunctionNode): boolean {
  return successTypes(project, returnTypeOf(project, fn)).some((product) => {
    const owner = classOfType(product);
    if (owner) return servedIn(project, owner).has("");
    const homes = [fn, ...(product.getSymbol()?.declarations ?? [])].map((each) =>
      each.getSourceFile(),
    );
    return homes
      .filter((file) => !file.isDeclarationFile)
      .flatMap((file) => buildersFor(project, product, file))
      .some((builder) => className(builder) === `${declaredName(product) ?? ""}Builder`);
  });
}

/** A builder that is named for the class, and whose product does not resolve, may well make it. */
function mayHaveBuilder(project: Project, owner: ClassNode): boolean {
  return ownMembersNamed(project, project.settings.buildMethods[0] ?? "").some(
    (build) =>
      ts.isMethodDeclaration(build) &&
      ts.isClassLike(build.parent) &&
      className(build.parent) === `${className(owner)}Builder` &&
      isUnresolvedType(project, returnTypeOf(project, build)),
  );
}

export function hasNamedWayIn(project: Project, { owner, fn, factory }: Producer): boolean {
  if (!owner) return isCalledByName(project, fn) || productHasBuilder(project, fn);
  const served = servedIn(project, owner);
  return (
    served.has("") ||
    mayHaveBuilder(project, owner) ||
    (!!factory && (served.has(nounOf(factory.name)) || isCalledByName(project, fn)))
  );
}

const calledByName = cached((project, file: ts.SourceFile): ReadonlySet<ts.Node | undefined> => {
  const wrappers = [
    ...classesIn(file).flatMap((builder) => ownBuildMethodsOf(project, builder)),
    ...outlineOf(file).members.filter(ts.isFunctionDeclaration).filter(takesOptions),
  ];
  // Past its overloads, a factory is called through a cast.
  const callees = wrappers.flatMap((fn) => ownNodes(fn).filter(ts.isCallExpression));
  return new Set(callees.map(({ expression }) => functionOf(project, expression)));
});

/** Whether a builder or an options function in a factory's file calls it. */
export function isCalledByName(project: Project, fn: FunctionNode): boolean {
  return calledByName(project, fn.getSourceFile()).has(fn);
}
