// Whether anything takes the value that a step of a chain or a `pipe` succeeds with.
import ts from "typescript";
import { REPLACES_VALUE, RUNNERS, RUNS_ASIDE } from "../known/outcome-names.js";
import type { Project } from "../program/project.js";
import {
  calleeName,
  callTaking,
  type FunctionNode,
  type Invocation,
  isFunctionValue,
  lastName,
} from "../program/syntax.js";
import { pipeTaking, stepOf } from "./step-names.js";
import { isDropped, useOf } from "./uses.js";

/** `as("ok")`, or a `map` whose callback takes nothing. */
function replacesValue(step: ts.Expression): boolean {
  if (!ts.isCallExpression(step)) return REPLACES_VALUE.has(lastName(step));
  const callback = calleeName(step) === "map" ? step.arguments.at(-1) : undefined;
  return (
    REPLACES_VALUE.has(calleeName(step)) ||
    (!!callback && isFunctionValue(callback) && callback.parameters.length === 0)
  );
}

const promisesNoValue = ({ type }: FunctionNode): boolean =>
  !!type &&
  ts.isTypeReferenceNode(type) &&
  !!type.typeArguments?.some(({ kind }) => kind === ts.SyntaxKind.VoidKeyword);

/** Whether the next step, or whatever runs the work, throws its value away. */
export function isValueIgnored(project: Project, step: Invocation): boolean {
  const pipe = pipeTaking(project, step);
  const next = pipe?.arguments?.find(({ pos }) => pos >= step.end);
  if (next) return replacesValue(next);
  const use = useOf(pipe ?? step);
  const runsAside = (work: ts.Expression): boolean => {
    const taker = callTaking(work);
    return !!taker && RUNS_ASIDE.has(calleeName(taker)) && taker.arguments?.at(-1) === work;
  };
  switch (use.kind) {
    case "receiver": {
      const following = stepOf(project, use.call) === "pipes" ? use.call.arguments[0] : use.call;
      return !!following && replacesValue(following);
    }
    case "yielded":
      return isDropped(project, useOf(use.by));
    case "passed":
      return RUNNERS.has(calleeName(use.call))
        ? isDropped(project, useOf(use.call))
        : runsAside(use.value);
    case "returned":
      return promisesNoValue(use.fn) || (isFunctionValue(use.fn) && runsAside(use.fn));
    default:
      return false;
  }
}
