// Follows one mention of a builder along its chain of calls, to where the builder ends up.
import ts from "typescript";
import { iteratingCall } from "../flow/callbacks.js";
import type { Field } from "../flow/own-state.js";
import { isAwaited, isDropped, type Use, useOf } from "../flow/uses.js";
import { MUTATING_METHODS, PRINTERS } from "../known/language-names.js";
import { calledFunction, parameterFor } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { isWritten, symbolOf } from "../program/symbols.js";
import {
  type Access,
  accessedName,
  isAccess,
  lastName,
  rootOf,
  wrapped,
} from "../program/syntax.js";
import { type Builder, builderAt, memberNamed, type Method, methodCalled } from "./builders.js";
import { isHandedOver } from "./sharing.js";

/** What a function does to a builder that it is given. */
export interface Treatment {
  /** It sets or builds before any reset. */
  readonly touches: boolean;
  readonly leaves: "built" | "unknown" | "as-it-was";
  readonly returnsIt: boolean;
  /** The last build in it. */
  readonly build: Method | undefined;
}

export type BuilderUse =
  /** A new builder, or one whose past is unknown, takes the subject's place. */
  | { readonly kind: "create" | "replace"; readonly at: ts.Node }
  /** `copies` are the calls between the subject and this one, from the first that copies. */
  | {
      readonly kind: "call";
      readonly at: ts.Expression;
      readonly method: Method;
      readonly copies: readonly Method[];
    }
  /** A copy takes the subject's place: `query = query.where(…)`. */
  | { readonly kind: "advance"; readonly at: ts.Node; readonly copies: readonly Method[] }
  | { readonly kind: "helper"; readonly at: ts.Expression; readonly treatment: Treatment }
  | { readonly kind: "read" | "return"; readonly at: ts.Node }
  /** `shared` is a field that is changed from outside, and that a product holds too. */
  | { readonly kind: "escape"; readonly at: ts.Node; readonly shared?: Field };

export type BuilderCall = Extract<BuilderUse, { kind: "call" }>;

export function isCall(use: BuilderUse): use is BuilderCall {
  return use.kind === "call";
}

export interface Chain {
  readonly uses: BuilderUse[];
  /** The calls from the first that copies, after which the chain holds another builder. */
  readonly copies: readonly Method[];
  /** The declaration or assignment that stores the builder. */
  readonly stored?: ts.VariableDeclaration | ts.BinaryExpression;
  /** The calls in the chain. */
  readonly links: readonly ts.Node[];
}

export type Treatments = (
  project: Project,
  parameter: ts.ParameterDeclaration,
  builder: Builder,
) => Treatment | undefined;

function useOfMember(project: Project, builder: Builder, access: Access): BuilderUse {
  const name = accessedName(access) ?? "";
  const inner = access.parent;
  const isChanged = isAccess(inner) && (isWritten(inner) || MUTATING_METHODS.has(lastName(inner)));
  if (isChanged && isHandedOver(project, builder, name))
    return { kind: "escape", at: access, shared: name };
  const mayChange =
    isChanged ||
    isWritten(access) ||
    (isAccess(inner) && !symbolOf(project, inner)) ||
    memberNamed(project, builder, name)?.role === "reset";
  return { kind: mayChange ? "escape" : "read", at: access };
}

function endOf(project: Project, builder: Builder, use: Use): BuilderUse | undefined {
  const { kind, value } = use;
  const isRun = isAwaited(use) && !!memberNamed(project, builder, "then");
  if (kind === "voided" || (isDropped(project, use) && !isRun)) return undefined;
  if (use.kind === "member") return useOfMember(project, builder, use.access);
  if (use.kind === "passed")
    return PRINTERS.has(lastName(rootOf(use.call.expression)))
      ? { kind: "read", at: value }
      : { kind: "escape", at: use.call };
  if (kind === "tested" || kind === "compared" || kind === "stringified")
    return { kind: "read", at: value };
  const isReturned =
    use.kind === "returned" && !(ts.isExpression(use.fn) && iteratingCall(project, use.fn));
  return { kind: isReturned ? "return" : "escape", at: value };
}

/** A clause that is added on the way to a run looks like part of that run, yet stays for the next. */
function inChain(method: Method, earlier: readonly BuilderUse[]): Method {
  const isFork =
    method.role === "run" &&
    method.facts?.harm !== undefined &&
    earlier.some((use) => use.kind === "call" && use.method.facts?.clause !== undefined);
  return isFork ? { ...method, role: "build" } : method;
}

export function chainFrom(
  project: Project,
  root: ts.Expression,
  first: Builder,
  treatmentOf: Treatments,
): Chain {
  const uses: BuilderUse[] = [];
  const copies: Method[] = [];
  const links: ts.Node[] = [];
  const called = (at: ts.Expression, method: Method): BuilderUse => ({
    kind: "call",
    at,
    method: inChain(method, uses),
    copies: [...copies],
  });
  for (let value = root, builder = first; ;) {
    const use = useOf(value);
    const then = use.awaited && memberNamed(project, builder, "then");
    if (use.awaited && then) return { uses: [...uses, called(use.awaited, then)], copies, links };
    // Behind a choice, it may be this builder or another.
    const isSure = use.value === wrapped(value);
    if (use.kind === "receiver" && isSure) {
      const { call } = use;
      const method = methodCalled(project, builder, call);
      // What a library's builder gives on a read may be another builder, with a life of its own.
      if (method?.facts?.does !== "reads") links.push(call);
      uses.push(method ? called(call, method) : { kind: "escape", at: call });
      if (method?.role !== "copy" && !method?.chains) return { uses, copies, links };
      if (method.role === "copy" || copies.length > 0) copies.push(method);
      builder = builder.known ? builder : (builderAt(project, call) ?? builder);
      value = call;
      continue;
    }
    if (
      use.kind === "stored" &&
      isSure &&
      (ts.isVariableDeclaration(use.at)
        ? ts.isIdentifier(use.at.name)
        : useOf(use.at).kind === "dropped")
    )
      return { uses, copies, links, stored: use.at };
    const taker = use.kind === "passed" && isSure && copies.length === 0 ? use.call : undefined;
    const helper = taker && calledFunction(project, taker);
    const parameter = taker && helper && parameterFor(taker, helper, use.value);
    const treatment =
      parameter && !ts.isParameterPropertyDeclaration(parameter, parameter.parent)
        ? treatmentOf(project, parameter, builder)
        : undefined;
    const end =
      taker && treatment
        ? ({ kind: "helper", at: taker, treatment } as const)
        : endOf(project, builder, use);
    // What becomes of a copy is of no concern to the original.
    if (end && copies.length === 0) uses.push(end);
    if (!taker || !treatment?.returnsIt) return { uses, copies, links };
    links.push(taker);
    value = taker;
  }
}
