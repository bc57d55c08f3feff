import ts from "typescript";
import { baseExpression, type ClassNode } from "../classes.js";
import { guardsOf } from "../guards/guards.js";
import type { Project } from "../project.js";
import { variableOf } from "../symbols.js";
import { contains, hasModifier } from "../syntax.js";
import { isClone, type Builder, type Method } from "./builders.js";
import type { Write } from "./effects.js";
import { initialWrites } from "./requirements.js";

/** How many fields a builder has, if all that it does is hold plain values and hand them over. */
export function plainFieldCount(
  project: Project,
  definition: ClassNode,
  builder: Builder,
): number | undefined {
  if (baseExpression(definition) || hasModifier(definition, ts.ModifierFlags.Abstract))
    return undefined;
  const isPlain = ({ kind, value }: Write): boolean =>
    kind === "assign" &&
    !!value &&
    (!!variableOf(project, value) ||
      ts.isLiteralExpression(value) ||
      /^(true|false)$/.test(value.getText()));
  function onlyHolds(method: Method): boolean {
    const { role, source } = method;
    if (!source || (role === "copy" && !isClone(method))) return false;
    if (
      guardsOf(project, source.fn).some(({ exit }) => contains(definition, exit) || role === "set")
    )
      return false;
    if (role === "build") return !source.effects.actsOutside && source.effects.writes.length === 0;
    return role !== "set" || (!source.effects.actsOutside && source.effects.writes.every(isPlain));
  }
  if (!builder.methods.every(onlyHolds)) return undefined;
  const writes = builder.methods
    .filter(({ role }) => role === "set")
    .flatMap(({ source }) => source?.effects.writes ?? []);
  const given =
    initialWrites(project, builder)?.filter(
      ({ field }) => !writes.some((write) => write.field.startsWith(`${field}.`)),
    ) ?? [];
  return new Set([...given, ...writes].map(({ field }) => field)).size;
}
