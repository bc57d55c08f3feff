// The members that an instance or a class has, its inherited ones too.
import ts from "typescript";
import { storesIn } from "../flow/field-writes.js";
import { bodyOfDeclaration, isMerge } from "../program/calls.js";
import { lineageOf } from "../program/classes.js";
import { declaredTypeOf } from "../program/declared-types.js";
import { cached, type Project, remembered } from "../program/project.js";
import { type ClassNode, isThis, ownNodes } from "../program/syntax.js";
import { entryName } from "./values.js";

const membersByName = cached((project, owner: ClassNode) => {
  const groups = new Map<string | undefined, ts.ClassElement[]>();
  for (const member of lineageOf(project, owner).flatMap((each) => each.members))
    remembered(groups, entryName(member.name), () => []).push(member);
  return groups;
});

export function membersNamed(
  project: Project,
  owner: ClassNode | undefined,
  name: string,
): readonly ts.ClassElement[] {
  return (owner && membersByName(project, owner).get(name)) ?? [];
}

/** The members that a class assigns to its instances, or merges into them. */
export const storedByClass = cached((project, owner: ClassNode): ReadonlySet<string> => {
  const bodies = lineageOf(project, owner)
    .flatMap(({ members }) => members)
    .flatMap((member) => bodyOfDeclaration(member) ?? []);
  const merged = bodies
    .flatMap(ownNodes)
    .filter(ts.isCallExpression)
    .filter((call) => isMerge(call) && call.arguments.slice(0, 1).some(isThis))
    .flatMap((call) => call.arguments.slice(1))
    .flatMap((source) => declaredTypeOf(project, source).getNonNullableType().getProperties());
  return new Set([
    ...bodies.flatMap((fn) => storesIn(fn).map(({ field }) => field)),
    ...merged.map(({ name }) => name),
  ]);
});
