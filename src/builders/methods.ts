// What each method of a builder does: by its body where there is one, or else by its declaration.
import ts from "typescript";
import { effectsOf, returnsSelf } from "../flow/summaries.js";
import { CLONES, LOOKS, RESETS, SETTERS } from "../known/builder-names.js";
import { bodyOfSymbol } from "../program/calls.js";
import { classOfType, lineageOf } from "../program/classes.js";
import { declaredReturnOf } from "../program/declared-types.js";
import { cached, type Project } from "../program/project.js";
import { returnedValues } from "../program/returns.js";
import { isListed } from "../program/specifiers.js";
import { resolved } from "../program/symbols.js";
import { type FunctionNode, hasModifier, isHidden } from "../program/syntax.js";
import { hasTag } from "../program/tags.js";
import { ancestryOf, awaitedType, hasFlag, hasMember, membersOf } from "../program/types.js";
import type { Method } from "./builders.js";
import { implementationOf, inferredFinishersOf, mentionsConsumes } from "./implementations.js";
import { resetsAll, startsOver } from "./reusability.js";

export const usesConsumes = cached((_, program: ts.Program): boolean =>
  program.getSourceFiles().some(mentionsConsumes),
);

function isDeclaredBuild(project: Project, member: ts.Symbol): boolean {
  if (project.settings.buildMethods.includes(member.name)) return true;
  const declaration = member.declarations?.[0];
  return (
    !!declaration && mentionsConsumes(declaration.getSourceFile()) && hasTag(member, "consumes")
  );
}

/** The members that finish a type: the configured or tagged ones, or else those that its class shows to. */
export const buildMethodsOf = cached((project, type: ts.Type): readonly ts.Symbol[] => {
  const mayDeclare =
    usesConsumes(project, project.program) ||
    project.settings.buildMethods.some((name) => hasMember(type, name));
  const declared = mayDeclare
    ? type.getProperties().filter((member) => isDeclaredBuild(project, member))
    : [];
  const owner = declared.length === 0 ? classOfType(type) : undefined;
  return owner && !owner.getSourceFile().isDeclarationFile
    ? lineageOf(project, owner)
        .flatMap(inferredFinishersOf)
        .flatMap((name) => type.getProperty(name) ?? [])
    : declared;
});

function isSameKind(project: Project, returned: ts.Type, builder: ts.Type): boolean {
  const type = returned.isTypeParameter() ? (returned.getConstraint() ?? returned) : returned;
  if (type === builder || (!!type.aliasSymbol && type.aliasSymbol === builder.aliasSymbol))
    return true;
  const symbol = type.getSymbol();
  return !!symbol && ancestryOf(project, builder).has(symbol);
}

function describeSource(
  project: Project,
  type: ts.Type,
  name: string,
  fn: FunctionNode,
  builds: boolean,
): Method {
  const effects = effectsOf(project, fn);
  const source = { fn, effects };
  const chains = returnsSelf(project, fn);
  if (builds) return { name, role: chains ? "read" : "build", chains, source };
  if (RESETS.has(name)) return { name, role: "reset", chains, source };
  if (chains)
    return {
      name,
      role:
        effects.writes.length > 0 || fn.parameters.length > 0 || effects.isOpaque ? "set" : "read",
      chains,
      source,
    };
  // An `async` method gives a promise, so what it returns need not be inferred.
  const signature =
    hasModifier(fn, ts.ModifierFlags.Async) && !fn.type
      ? undefined
      : project.checker.getSignatureFromDeclaration(fn);
  const returned = signature && declaredReturnOf(project, signature);
  const givesBuilder =
    !!returned && membersOf(returned).some((each) => isSameKind(project, each, type));
  if (effects.writes.length === 0)
    return { name, role: givesBuilder ? "copy" : "read", chains, source };
  const isVoid = returned
    ? hasFlag(awaitedType(project, returned), ts.TypeFlags.Void)
    : returnedValues(fn).length === 0;
  const isSetter = givesBuilder || isVoid || fn.parameters.length > 0;
  // `child()` may note a new builder of the same type, and return that.
  const makesAnother = returnedValues(fn).some((value) =>
    ts.isNewExpression(resolved(project, value)),
  );
  return { name, role: isSetter ? "set" : "read", chains: givesBuilder && !makesAnother, source };
}

function describeDeclaration(
  project: Project,
  type: ts.Type,
  member: ts.Symbol,
  builds: boolean,
): Method | undefined {
  const { name } = member;
  const [signature] = project.checker.getTypeOfSymbol(member).getCallSignatures();
  if (!signature) return undefined;
  const returned = signature.getReturnType();
  const chains = isSameKind(project, returned, type);
  if (builds) return { name, role: chains ? "read" : "build", chains };
  if (RESETS.has(name)) return { name, role: "reset", chains };
  if (chains && CLONES.has(name)) return { name, role: "copy", chains: false };
  const isVoidSetter =
    hasFlag(returned, ts.TypeFlags.Void) &&
    (SETTERS.has(name) ||
      (signature.parameters.length > 0 && isListed(project, type, project.settings.builderTypes)));
  const mayCopy = chains && signature.declaration?.type?.kind !== ts.SyntaxKind.ThisType;
  return { name, role: chains || isVoidSetter ? "set" : "read", chains, mayCopy };
}

export function methodsOf(project: Project, type: ts.Type): Method[] {
  const implementation = implementationOf(project, type) ?? type;
  const methods = type.getProperties().flatMap((member) => {
    const declaration = member.declarations?.[0];
    if (declaration && isHidden(declaration)) return [];
    const builds = buildMethodsOf(project, type).includes(member);
    const fn = bodyOfSymbol(project, implementation.getProperty(member.name) ?? member);
    return fn
      ? describeSource(project, implementation, member.name, fn, builds)
      : (describeDeclaration(project, type, member, builds) ?? []);
  });
  const builds = methods.filter(({ role }) => role === "build").map(({ source }) => source?.fn);
  return methods.map((method): Method => {
    const { name, role, chains, source } = method;
    if (role === "set" && startsOver(method) && resetsAll(method, methods))
      return { ...method, role: "reset" };
    // `buildOrThrow()` builds too. `toString()` and `isValid()` only take a look.
    const wrapsBuild =
      role === "read" &&
      !chains &&
      !LOOKS.has(name) &&
      builds.some((fn) => fn && source?.effects.callees.has(fn));
    return wrapsBuild ? { ...method, role: "build" } : method;
  });
}

export function isClone({ name, role }: Method): boolean {
  return role === "copy" && CLONES.has(name);
}
