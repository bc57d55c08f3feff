// The one description of a builder: whether a type is one, and what each of its methods does.
import ts from "typescript";
import { bodyOfSymbol } from "../calls.js";
import { returnTypeOf } from "../factories.js";
import { KNOWN_BUILDERS, packageOf, isBuiltIn, type KnownBuilder } from "../libraries.js";
import { cached, type Project } from "../project.js";
import { matchesType, type Specifier } from "../specifiers.js";
import {
  calleeName,
  hasModifier,
  isHidden,
  nameOf,
  returnedValues,
  type FunctionNode,
} from "../syntax.js";
import { hasTag, mentionsTag } from "../tags.js";
import {
  ancestryOf,
  awaitedType,
  declaredName,
  hasFlag,
  isOnly,
  isPrimitive,
  membersOf,
  propertyType,
} from "../types.js";
import { effectsOf, returnsSelf, type Effects } from "./effects.js";
import {
  declaresBuild,
  implementationOf,
  typeDefinedBy,
  type Definition,
} from "./implementations.js";
import { isWithin, overlap } from "./state.js";
import { resolved } from "../symbols.js";
import { sharedBy } from "./sharing.js";
import { declaredReturnOf } from "../declared-types.js";

export interface Method {
  readonly name: string;
  /** `copy` returns a new builder: it is a clone, or the setter of an immutable builder. */
  readonly role: "set" | "copy" | "build" | "reset" | "read";
  /** Whether it returns the same builder. */
  readonly chains: boolean;
  /** A declaration that returns the builder's type may as well copy. Only its use can tell. */
  readonly mayCopy?: boolean;
  /** Its body and what that does, where the source is there to read. */
  readonly source?: { readonly fn: FunctionNode; readonly effects: Effects };
}

export interface Builder {
  readonly name: string;
  readonly type: ts.Type;
  readonly known: KnownBuilder | undefined;
  /** Public methods only. Empty for a known library's builder: ask `methodCalled`. */
  readonly methods: readonly Method[];
  /** Whether it is meant to be used again after a build. */
  readonly isReusable: boolean;
}

const RESETS = /^(reset|clear)(All|State|Builder)?$/;
const CLONES = /^(clone|copy|fork|duplicate)\d*$/;

export const mentionsConsumes = mentionsTag("consumes");

function knownAs(project: Project, type: ts.Type): KnownBuilder | undefined {
  for (const symbol of [
    ...(type.aliasSymbol ? [type.aliasSymbol] : []),
    ...ancestryOf(project, type),
  ]) {
    const candidates = KNOWN_BUILDERS.filter(({ types }) => types.test(symbol.name));
    const declaration = candidates.length > 0 ? symbol.declarations?.[0] : undefined;
    const from = declaration && packageOf(project, declaration);
    const known =
      from &&
      candidates.find(
        ({ packages, before = Infinity }) => packages.test(from.name) && !(from.major >= before),
      );
    if (known) return known;
  }
  return undefined;
}

/** Whether a setting names the type, or one that it extends. */
function isListed(project: Project, type: ts.Type, specifiers: readonly Specifier[]): boolean {
  const bases =
    specifiers.length > 0
      ? [...ancestryOf(project, type)].map((symbol) =>
          project.checker.getDeclaredTypeOfSymbol(symbol),
        )
      : [];
  return [type, ...bases].some((each) => matchesType(project, each, specifiers));
}

function isBuildMethod(project: Project, member: ts.Symbol): boolean {
  if (project.settings.buildMethods.includes(member.name)) return true;
  const declaration = member.declarations?.[0];
  return (
    !!declaration && mentionsConsumes(declaration.getSourceFile()) && hasTag(member, "consumes")
  );
}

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
  if (RESETS.test(name)) return { name, role: "reset", chains, source };
  if (chains)
    return {
      name,
      role:
        effects.writes.length > 0 || fn.parameters.length > 0 || effects.isOpaque ? "set" : "read",
      chains,
      source,
    };
  const signature = project.checker.getSignatureFromDeclaration(fn);
  const returned =
    signature && !hasModifier(fn, ts.ModifierFlags.Async)
      ? declaredReturnOf(project, signature)
      : returnTypeOf(project, fn);
  const givesBuilder = membersOf(returned).some((each) => isSameKind(project, each, type));
  if (effects.writes.length === 0)
    return { name, role: givesBuilder ? "copy" : "read", chains, source };
  const isSetter =
    givesBuilder ||
    hasFlag(awaitedType(project, returned), ts.TypeFlags.Void) ||
    fn.parameters.length > 0;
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
  if (RESETS.test(name)) return { name, role: "reset", chains };
  if (chains && CLONES.test(name)) return { name, role: "copy", chains: false };
  const isVoidSetter =
    hasFlag(returned, ts.TypeFlags.Void) &&
    (/^(set|add|with|append)/.test(name) ||
      (signature.parameters.length > 0 && isListed(project, type, project.settings.builderTypes)));
  const mayCopy = chains && signature.declaration?.type?.kind !== ts.SyntaxKind.ThisType;
  return { name, role: chains || isVoidSetter ? "set" : "read", chains, mayCopy };
}

function startsOver({ name, source }: Method): boolean {
  return (
    source?.fn.parameters.length === 0 && /^(reset|clear|start|new|init|begin|restart)/.test(name)
  );
}

/** Whether the method puts everything that the setters write back to a value of its own. */
function resetsAll(method: Method, methods: readonly Method[]): boolean {
  const resets =
    method.source?.effects.writes.filter(
      ({ kind, isCertain }) => isCertain && (kind === "assign" || kind === "empty"),
    ) ?? [];
  const setters = methods.filter(
    (each) => each !== method && each.role === "set" && !startsOver(each),
  );
  const written = setters.flatMap((each) => each.source?.effects.writes ?? []);
  return (
    written.length > 0 &&
    written.every(({ field }) => resets.some((reset) => isWithin(field, reset.field)))
  );
}

function methodsOf(project: Project, type: ts.Type): Method[] {
  const implementation = implementationOf(project, type) ?? type;
  const methods = type.getProperties().flatMap((member) => {
    const declaration = member.declarations?.[0];
    if (declaration && isHidden(declaration)) return [];
    const builds = isBuildMethod(project, member);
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
      !/^(to(String|JSON)|is[A-Z]|can[A-Z]|validate|describe|preview|peek)/.test(name) &&
      builds.some((fn) => fn && source?.effects.callees.has(fn));
    return wrapsBuild ? { ...method, role: "build" } : method;
  });
}

/** A build makes a product out of what the setters were given. A compiler's `build()` just runs. */
function makesProduct(
  project: Project,
  type: ts.Type,
  build: Method,
  methods: readonly Method[],
): boolean {
  const returned = propertyType(project, type, build.name)?.getCallSignatures()[0]?.getReturnType();
  if (returned && isOnly(awaitedType(project, returned), ts.TypeFlags.BooleanLike)) return false;
  if (returned && hasFlag(awaitedType(project, returned), ts.TypeFlags.Void)) return false;
  const reads = build.source?.effects.reads;
  return methods.some(({ role, chains, name, source }) => {
    if (role === "copy") return !CLONES.test(name);
    if (role !== "set") return false;
    // An inherited fluent method, such as an emitter's `on`, need have nothing to do with the build.
    if (!source || !reads || (chains && source.fn.parent === build.source?.fn.parent)) return true;
    return (
      (chains || source.fn.parameters.length > 0) &&
      source.effects.writes.some(({ field }) => reads.some((read) => overlap(read.field, field)))
    );
  });
}

/** A maker of test data takes overrides at each build, or builds lists. */
function isDataFactory(project: Project, type: ts.Type, build: Method): boolean {
  const parameter = propertyType(project, type, build.name)?.getCallSignatures()[0]?.parameters[0]
    ?.valueDeclaration;
  const takesOverrides =
    !!parameter &&
    (/overrid/i.test(nameOf(parameter) ?? "") || /\b(Deep)?Partial</.test(parameter.getText()));
  return (
    takesOverrides ||
    ["buildList", "buildMany", "buildArray"].some((name) => type.getProperty(name))
  );
}

/** A store of settings, with getters and no chaining, whose build hands out an independent copy. */
function isSnapshotted(project: Project, methods: readonly Method[]): boolean {
  const hasGetters = methods.some(({ name, role }) => role === "read" && /^get[A-Z]/.test(name));
  const isIndependent = (method: Method): boolean =>
    method.role !== "build" ||
    (!!method.source && sharedBy(project, { methods }, method).length === 0);
  return hasGetters && !methods.some(({ chains }) => chains) && methods.every(isIndependent);
}

function isTaggedReusable(project: Project, type: ts.Type): boolean {
  const builds = project.settings.buildMethods.map((name) => type.getProperty(name));
  return (
    [type.aliasSymbol, ...ancestryOf(project, type), ...builds].some((symbol) =>
      hasTag(symbol, "reusable"),
    ) || isListed(project, type, project.settings.reusableBuilders)
  );
}

function describe(project: Project, type: ts.Type): Builder | undefined {
  const name = declaredName(type) ?? "builder";
  const known = knownAs(project, type);
  if (known)
    return {
      name,
      type,
      known,
      methods: [],
      isReusable: known.behaviour !== "single-use" || isTaggedReusable(project, type),
    };

  const declaration = (type.getSymbol() ?? type.aliasSymbol)?.declarations?.[0];
  if (declaration && isBuiltIn(project, declaration)) return undefined;
  const terminals = type.getProperties().filter((member) => isBuildMethod(project, member));
  if (terminals.length === 0) return undefined;
  const isNamed = isListed(project, type, project.settings.builderTypes);
  const isDeclared = isNamed || terminals.some((member) => hasTag(member, "consumes"));
  // A library's declarations cannot show how its builder behaves.
  if (
    !isDeclared &&
    terminals.every(({ declarations }) => declarations?.some((each) => packageOf(project, each)))
  )
    return undefined;

  const methods = methodsOf(project, type).map((method) =>
    isDeclared ? { ...method, mayCopy: false } : method,
  );
  const builds = methods.filter(({ role }) => role === "build");
  if (
    builds.length === 0 ||
    (!isDeclared && !builds.some((build) => makesProduct(project, type, build, methods)))
  )
    return undefined;
  const isImmutable = !methods.some(({ role }) => role === "set") && !isDeclared;
  const isReusable =
    isImmutable ||
    (!isDeclared && isSnapshotted(project, methods)) ||
    isTaggedReusable(project, type) ||
    builds.every(
      (build) => resetsAll(build, methods) || (!isDeclared && isDataFactory(project, type, build)),
    );
  return { name, type, known, methods, isReusable };
}

export const builderOfType = cached((project, type: ts.Type): Builder | undefined => {
  if (type.isUnion()) {
    const present = type.getNonNullableType();
    return present.isUnion() ? undefined : builderOfType(project, present);
  }
  if (hasFlag(type, ts.TypeFlags.TypeParameter)) {
    const constraint = project.checker.getBaseConstraintOfType(type);
    return constraint && !constraint.isTypeParameter()
      ? builderOfType(project, constraint)
      : undefined;
  }
  const isObject =
    hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !isPrimitive(type);
  // The static side of a class has the class's symbol, but is no instance of it.
  return isObject && type.getConstructSignatures().length === 0
    ? describe(project, type)
    : undefined;
});

export function builderAt(project: Project, node: ts.Node): Builder | undefined {
  return builderOfType(project, project.checker.getTypeAtLocation(node));
}

export function builderDefinedBy(project: Project, definition: Definition): Builder | undefined {
  return declaresBuild(project, definition)
    ? builderOfType(project, typeDefinedBy(project, definition))
    : undefined;
}

/** What a call on a builder does. */
export function methodCalled(
  project: Project,
  { known, methods }: Builder,
  call: ts.CallExpression,
): Method | undefined {
  const name = calleeName(call);
  if (!known) return methods.find((method) => method.name === name);
  if (known.builds.test(name)) return { name, role: "build", chains: false };
  const givesBuilder = builderAt(project, call)?.known === known;
  if (known.resets?.test(name)) return { name, role: "reset", chains: givesBuilder };
  if (givesBuilder && (known.behaviour === "copies" || known.clones?.test(name)))
    return { name, role: "copy", chains: false };
  return {
    name,
    role: (known.changes?.test(name) ?? givesBuilder) ? "set" : "read",
    chains: givesBuilder,
  };
}

export function isClone({ name, role }: Method): boolean {
  return role === "copy" && CLONES.test(name);
}
