// The values that a builder still takes after its product has lost them. Callers give them in vain.
import ts from "typescript";
import type { Wiring } from "../../builders/wiring.js";
import type { Project } from "../../program/project.js";
import { descendants, isPrivate, nameOf, textOfName } from "../../program/syntax.js";
import { isDeprecated } from "../../program/tags.js";
import { type Anatomy, partsOf } from "./anatomy.js";
import { type Drift, likenessOf } from "./drifts.js";
import { isReadElsewhere } from "./edited.js";
import { anatomyOf, slotNameOf, storeOf } from "./survey.js";

/** Whether the build hands on its options or its state whole, and so may use any value in them. */
function isHandedOn(wiring: Wiring, { builder, build }: Anatomy): boolean {
  const holder = builder ? storeOf(wiring) : nameOf(build.parameters[0] ?? build);
  return descendants(build).some((node) => {
    const name = ts.isPropertyAccessExpression(node) ? node.name : node;
    const isHolder = textOfName(name) === holder && !ts.isParameter(node.parent);
    return isHolder && !ts.isPropertyAccessExpression(node.parent);
  });
}

/** The members that exist for the build alone. An options type of another name may serve other code too. */
function slotsOf({
  builder,
  build,
  listing,
}: Anatomy): readonly (ts.TypeElement | ts.ClassElement)[] {
  if (listing) {
    const { name, members } = listing;
    const file = build.getSourceFile();
    const isOwn = listing.getSourceFile() === file && (!!builder || name.text.endsWith("Options"));
    return isOwn ? members : [];
  }
  return (builder?.members.filter(ts.isPropertyDeclaration) ?? []).filter(isPrivate);
}

export function unpassedIn(project: Project, wiring: Wiring): Drift[] {
  const { passes, wants } = wiring;
  if (wants.length === 0 || !wants.every((want) => passes.some((pass) => pass.want === want)))
    return [];
  const anatomy = anatomyOf(project, wiring);
  const passed = new Set(passes.map(slotNameOf));
  const unread = slotsOf(anatomy).flatMap((declaration): Drift | [] => {
    const slot = nameOf(declaration);
    if (!slot || passed.has(slot) || isDeprecated(declaration)) return [];
    const parts = partsOf(anatomy, slot);
    // A setter that stores into an unread field is for `valid-builder` to report.
    const isTaken = !!anatomy.listing || (!!parts.parameter && parts.methods.length === 0);
    return isTaken && !isReadElsewhere(anatomy, parts, slot, declaration)
      ? { kind: "unpassed", slot, declaration }
      : [];
  });
  const isMeantForProduct =
    unread.length > 0 &&
    likenessOf(project, wiring) === "mirror" &&
    !(anatomy.listing && isHandedOn(wiring, anatomy));
  return isMeantForProduct ? unread : [];
}
