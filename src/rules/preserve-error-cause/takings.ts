// How much of an error the code that mentions it takes, and where that goes.
import ts from "typescript";
import { isCondition } from "../../flow/conditions.js";
import { type Use, useOf } from "../../flow/uses.js";
import { ERROR_TEXTS } from "../../known/outcome-names.js";
import type { Project } from "../../program/project.js";
import { pathTo } from "../../program/surroundings.js";
import { readsOf, type Variable, variableOf } from "../../program/symbols.js";
import {
  accessedName,
  destructuredKey,
  isAssignment,
  isFunction,
  isSuper,
} from "../../program/syntax.js";
import { declaredName, isPrimitive } from "../../program/types.js";
import { MAX_ALIASES } from "./originals.js";

type Taken = "all" | "text" | "nothing";

const throughMember = (name: string | undefined, taken: Taken): Taken =>
  taken !== "nothing" && ERROR_TEXTS.has(name) ? "text" : taken;

export function takenByPattern(project: Project, pattern: ts.ObjectBindingPattern): Taken {
  // Following only later uses ends any cycle of patterns.
  const takenAt = (name: ts.Identifier): Taken =>
    name.pos < pattern.parent.end ? "all" : takenBy(project, name);
  const takings = pattern.elements.flatMap((element) =>
    readsOf(project, element).map((name) => throughMember(destructuredKey(element), takenAt(name))),
  );
  return takings.includes("all") ? "all" : takings.includes("text") ? "text" : "nothing";
}

/** `new Error(text, caught)` compiles, since an error has a `cause` of its own, and keeps only that. */
export function isTakenForOptions(project: Project, use: Use): boolean {
  if (use.kind !== "passed" || use.call.arguments?.[1] !== use.value) return false;
  if (!ts.isNewExpression(use.call) && !isSuper(use.call.expression)) return false;
  const expected = project.checker.getContextualType(use.value);
  return !!expected && declaredName(expected.getNonNullableType()) === "ErrorOptions";
}

/** What one use takes from the original: all of it, its text, or nothing but an answer. */
export function takenBy(project: Project, mention: ts.Expression): Taken {
  const use = useOf(mention);
  if (use.kind === "tested" || use.kind === "compared" || use.kind === "dropped") return "nothing";
  if (use.kind === "stringified")
    return isPrimitive(project.checker.getTypeAtLocation(mention)) ? "all" : "text";
  if (use.kind === "passed" && (isCondition(use.call) || isTakenForOptions(project, use)))
    return "nothing";
  const name = use.kind === "stored" && ts.isVariableDeclaration(use.at) && use.at.name;
  if (name && ts.isObjectBindingPattern(name)) return takenByPattern(project, name);
  const access =
    use.kind === "member" ? use.access : use.kind === "receiver" ? use.call.expression : undefined;
  if (!access) return "all";
  return throughMember(
    accessedName(access),
    takenBy(project, use.kind === "receiver" ? use.call : access),
  );
}

/** Whether some text of the original ends up in a node that passes the test, also by way of variables. */
export function reaches(
  project: Project,
  mention: ts.Node,
  test: (node: ts.Node, read: ts.Node) => boolean,
): boolean {
  const around = (node: ts.Node): ts.Node[] =>
    pathTo(
      node,
      ts.findAncestor(node, (outer) => ts.isStatement(outer) || isFunction(outer)),
    );
  const variableAround = (node: ts.Node): Variable | undefined => {
    const assigned = around(node).find(isAssignment)?.left;
    return (
      around(node).find(ts.isVariableDeclaration) ?? (assigned && variableOf(project, assigned))
    );
  };
  const [reads, followed] = [[mention], new Set<Variable>()];
  for (const read of reads) {
    if (around(read).some((node) => test(node, read))) return true;
    const variable = variableAround(read);
    if (!variable || followed.has(variable) || followed.size >= MAX_ALIASES) continue;
    followed.add(variable);
    for (const next of readsOf(project, variable)) reads.push(next);
  }
  return false;
}
