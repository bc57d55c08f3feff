// Factories outside any class that promise a check, and make none.
import ts from "typescript";
import { isBrand, validatorFor } from "../../construction/brands.js";
import { spelledIn, throwsTagsOf } from "../../errors/throws-tags.js";
import { isCondition } from "../../flow/conditions.js";
import { useOf } from "../../flow/uses.js";
import {
  BAD_ARGUMENT_ERRORS,
  BAD_VALUES,
  CREATORS,
  VOUCHES,
} from "../../known/validation-names.js";
import type { Project } from "../../program/project.js";
import { returnedValues } from "../../program/returns.js";
import { resolved, variableOf } from "../../program/symbols.js";
import {
  beforeTidying,
  descendants,
  type FunctionNode,
  nameOf,
  ownNodes,
} from "../../program/syntax.js";
import { tagText } from "../../program/tags.js";
import type { Names } from "./evidence.js";
import { promisesConstraint } from "./promising-names.js";
import { mayThrow } from "./throwing.js";

export interface UnkeptPromise {
  readonly problem: "functionThrows" | "brandName";
  readonly parameter: ts.ParameterDeclaration;
  /** The documented error, or the brand. */
  readonly promise: string;
}

function cannotRefuse(project: Project, fn: FunctionNode): boolean {
  return !descendants(fn).some(
    (node) => mayThrow(project, node) || (ts.isExpression(node) && isCondition(node)),
  );
}

/** A `TypeError` may come of any wrong type by itself, so it counts only where the tag speaks of a value. */
function refusalsIn(tag: ts.JSDocTag): string[] {
  const text = tagText(tag);
  const spelled = spelledIn(tag);
  return (spelled.length > 0 ? spelled : text.split(/\W/, 1)).filter(
    (name) => BAD_ARGUMENT_ERRORS.has(name) || (name === "TypeError" && BAD_VALUES.has(text)),
  );
}

export function unkeptPromiseOf(
  project: Project,
  fn: FunctionNode,
  { classNames }: Names,
): UnkeptPromise | undefined {
  const [parameter] = fn.parameters;
  const [value, ...others] = returnedValues(fn);
  if (!parameter || !value || others.length > 0 || VOUCHES.has(nameOf(fn))) return undefined;
  const isFactory = CREATORS.has(nameOf(fn)) || ts.isObjectLiteralExpression(value);
  const documented = isFactory ? throwsTagsOf(fn).flatMap(refusalsIn).at(0) : undefined;
  const calls = ownNodes(fn).some((node) => mayThrow(project, node));
  if (documented !== undefined && !calls && !descendants(fn).some(ts.isThrowStatement)) {
    const text = throwsTagsOf(fn)
      .map(tagText)
      .join(" ")
      .split(/[^\w$]/);
    return {
      problem: "functionThrows",
      parameter: fn.parameters.find((each) => text.includes(nameOf(each) ?? "")) ?? parameter,
      promise: documented,
    };
  }
  const given = resolved(project, value);
  const { cast } = useOf(given);
  if (
    !cast ||
    !ts.isTypeReferenceNode(cast.type) ||
    variableOf(project, beforeTidying(given)) !== parameter ||
    nameOf(fn) === undefined ||
    !cannotRefuse(project, fn)
  )
    return undefined;
  const [promise, raw] = [
    cast.type.typeName.getText(),
    project.checker.getTypeAtLocation(parameter),
  ];
  const isPromised =
    isBrand(project.checker.getTypeFromTypeNode(cast.type)) &&
    !isBrand(raw) &&
    promisesConstraint(promise, classNames, raw);
  return isPromised && !validatorFor(project, cast.type)
    ? { problem: "brandName", parameter, promise }
    : undefined;
}
