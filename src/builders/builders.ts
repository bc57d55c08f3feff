// The one description of a builder: whether a type is one, and what each of its methods does.
import ts from "typescript";
import { factsOf, rowsNaming, rowsOfType } from "../flow/callees.js";
import { overlap } from "../flow/own-state.js";
import type { Effects } from "../flow/summaries.js";
import { CLONES } from "../known/builder-names.js";
import type { Action, CalleeFacts, CalleeRow } from "../known/callee-facts.js";
import { calledFunction } from "../program/calls.js";
import { lineageOf } from "../program/classes.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { isBuiltIn, packageOf } from "../program/packages.js";
import { cached, type Project } from "../program/project.js";
import { isListed } from "../program/specifiers.js";
import { calleeName, declarationOfFunction, type FunctionNode } from "../program/syntax.js";
import { hasTag } from "../program/tags.js";
import {
  awaitedType,
  declaredName,
  hasFlag,
  isOnly,
  isPrimitive,
  isStaticSide,
  propertyType,
} from "../program/types.js";
import { declaresBuild, type Definition, typeDefinedBy } from "./implementations.js";
import { buildMethodsOf, methodsOf } from "./methods.js";
import { isDataFactory, isSnapshotted, isTaggedReusable, resetsAll } from "./reusability.js";

export interface Method {
  readonly name: string;
  /**
   * `copy` returns a new builder: it is a clone, or the setter of an immutable builder. `run` is a
   * build after which the builder may be used again.
   */
  readonly role: "set" | "copy" | "build" | "run" | "reset" | "read";
  /** For a library's builder. */
  readonly facts?: CalleeFacts;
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
  /** The rows that describe a library's builder. */
  readonly known: readonly CalleeRow[] | undefined;
  /** Public methods only. Empty for a known library's builder: ask `methodCalled`. */
  readonly methods: readonly Method[];
  /** Whether it is meant to be used again after a build. */
  readonly isReusable: boolean;
}

const ROLES: Readonly<Record<Action, Method["role"]>> = {
  copies: "copy",
  clones: "copy",
  changes: "set",
  replaces: "set",
  runs: "run",
  finishes: "build",
  consumes: "build",
  resets: "reset",
  lends: "read",
  reads: "read",
};

/** Whether a row's members make a builder of their type. A value that only copies has no life to follow. */
export function endsOrReplaces({ does }: CalleeFacts): boolean {
  return does === "replaces" || (!!does && (ROLES[does] === "build" || ROLES[does] === "run"));
}

function knownAs(project: Project, type: ts.Type): readonly CalleeRow[] | undefined {
  const rows = rowsOfType(project, type);
  return rows.some(endsOrReplaces) ? rows : undefined;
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
    if (role === "copy") return !CLONES.has(name);
    if (role !== "set") return false;
    // An inherited fluent method, such as an emitter's `on`, need have nothing to do with the build.
    if (
      !source ||
      !reads ||
      (chains &&
        declarationOfFunction(source.fn).parent === declarationOfFunction(build.source.fn).parent)
    )
      return true;
    return (
      (chains || source.fn.parameters.length > 0) &&
      source.effects.writes.some(({ field }) => reads.some((read) => overlap(read.field, field)))
    );
  });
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
      isReusable: isTaggedReusable(project, type),
    };

  const declaration = (type.getSymbol() ?? type.aliasSymbol)?.declarations?.[0];
  if (declaration && isBuiltIn(project, declaration)) return undefined;
  const terminals = buildMethodsOf(project, type);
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
  const mayBeOne =
    isObject &&
    !isStaticSide(type) &&
    (buildMethodsOf(project, type).length > 0 || !!knownAs(project, type));
  return mayBeOne && type.getConstructSignatures().length === 0
    ? describe(project, type)
    : undefined;
});

export function builderAt(project: Project, node: ts.Node): Builder | undefined {
  return builderOfType(
    project,
    ts.isExpression(node) ? declaredTypeOf(project, node) : project.checker.getTypeAtLocation(node),
  );
}

export function builderDefinedBy(project: Project, definition: Definition): Builder | undefined {
  const lineage = ts.isClassLike(definition) ? lineageOf(project, definition) : [definition];
  return lineage.some((each) => declaresBuild(project, each))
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
  const facts = factsOf(project, call);
  const stated = facts.does && ROLES[facts.does];
  const mayChain = !stated || stated === "set" || stated === "reset";
  const chains = mayChain && !!builderAt(project, call)?.known?.some((row) => known.includes(row));
  const isOwnSetter = !stated && chains && !!calledFunction(project, call);
  return { name, role: stated ?? (isOwnSetter ? "set" : "read"), chains, facts };
}

/** What a library's builder does under a name that is not called: a property, or the `then` of an `await`. */
export function memberNamed(
  project: Project,
  { known }: Builder,
  name: string,
): Method | undefined {
  const facts = rowsNaming(project, name).find(
    (row) => row.does && row.members !== "*" && known?.includes(row),
  );
  return facts?.does && { name, role: ROLES[facts.does], chains: false, facts };
}
