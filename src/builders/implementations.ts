// The source behind a builder that is known by its interface.
import ts from "typescript";
import { BUILDER_TYPES, CLONES, FINISHERS } from "../known/builder-names.js";
import { DEEP_COPIES } from "../known/language-names.js";
import { bodyOfDeclaration } from "../program/calls.js";
import { cachedBySyntax, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import {
  calleeName,
  chainRoot,
  descendants,
  type FunctionNode,
  isHidden,
  isMethodCall,
  isStatic,
  isThis,
  nameOf,
  nodesOfFile,
  textOfName,
} from "../program/syntax.js";
import { mentionsTag, tagsOf } from "../program/tags.js";
import { instanceTypeOf } from "../program/types.js";

export type Definition = ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;

const definitionsIn = cachedBySyntax((file: ts.SourceFile) =>
  nodesOfFile(file).filter((node) => ts.isClassLike(node) || ts.isObjectLiteralExpression(node)),
);

export function typeDefinedBy(project: Project, definition: Definition): ts.Type {
  return ts.isClassLike(definition)
    ? instanceTypeOf(project, definition)
    : project.checker.getTypeAtLocation(definition);
}

export function partsOf(
  definition: Definition,
): readonly (ts.ClassElement | ts.ObjectLiteralElement)[] {
  return ts.isClassLike(definition) ? definition.members : definition.properties;
}

const givesThis = (fn: FunctionNode): boolean =>
  returnedValues(fn).some((value) => isThis(chainRoot(value)) && !isMethodCall(value));

/** An object made out of the state, as opposed to one field that a getter shows. */
function assembles(fn: FunctionNode): boolean {
  const isMade = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value) ||
    ts.isNewExpression(value) ||
    (ts.isCallExpression(value) && DEEP_COPIES.has(calleeName(value)) && !isMethodCall(value));
  return (
    fn.parameters.length === 0 && returnedValues(fn).some(isMade) && descendants(fn).some(isThis)
  );
}

/** The methods that finish a fluent class, by what they are called or what they return. */
export const inferredFinishersOf = cachedBySyntax((definition: Definition): readonly string[] => {
  if (!ts.isClassLike(definition)) return [];
  const isNamed = BUILDER_TYPES.has(nameOf(definition));
  const methods = definition.members.flatMap((member) => {
    const [name, fn] = [
      nameOf(member),
      ts.isAccessor(member) ? undefined : bodyOfDeclaration(member),
    ];
    return name !== undefined && fn && !isStatic(member) && !isHidden(member) ? [{ name, fn }] : [];
  });
  const named = methods.filter(
    ({ name, fn }) => FINISHERS.has(name) && (isNamed || fn.parameters.length === 0),
  );
  if (!isNamed && (named.length === 0 || !methods.some(({ fn }) => givesThis(fn)))) return [];
  // A `CarBuilder` is finished by its `getCar()`.
  const product = nameOf(definition)?.replace(/Builder$/, "");
  const finishes = ({ name, fn }: (typeof methods)[number]): boolean =>
    name === `get${product ?? ""}` || (!CLONES.has(name) && assembles(fn));
  const finishers = named.length > 0 ? named : methods.filter(finishes);
  return finishers.map(({ name }) => name);
});

/** A test of syntax alone: whether a definition has a build method of its own. */
export function declaresBuild({ settings }: Project, definition: Definition): boolean {
  const isBuild = (member: ts.ClassElement | ts.ObjectLiteralElement): boolean =>
    settings.buildMethods.includes(textOfName(member.name) ?? "") ||
    (ts.isMethodDeclaration(member) &&
      mentionsConsumes(member.getSourceFile()) &&
      tagsOf(member, "consumes").length > 0);
  return partsOf(definition).some(isBuild) || inferredFinishersOf(definition).length > 0;
}

/** The one class or object literal in an interface's own file that implements it. */
export function implementationOf(project: Project, type: ts.Type): ts.Type | undefined {
  const { checker } = project;
  const symbol = type.getSymbol();
  const declaration = symbol?.declarations?.[0];
  if (
    !declaration ||
    !(ts.isInterfaceDeclaration(declaration) || ts.isTypeLiteralNode(declaration))
  )
    return undefined;
  const promised = (definition: Definition): (ts.Type | undefined)[] =>
    ts.isClassLike(definition)
      ? (definition.heritageClauses ?? [])
          .flatMap(({ types }) => types)
          .map((each) => checker.getTypeAtLocation(each))
      : [checker.getContextualType(definition)];
  const [only, ...others] = definitionsIn(declaration.getSourceFile()).filter(
    (definition) =>
      declaresBuild(project, definition) &&
      promised(definition).some((each) => each?.getSymbol() === symbol),
  );
  return only && others.length === 0 ? typeDefinedBy(project, only) : undefined;
}

export const mentionsConsumes = mentionsTag("consumes");
