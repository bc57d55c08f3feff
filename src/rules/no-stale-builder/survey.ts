// Reads from a builder how it was written, and has the generator plan it again in the same way.
import ts from "typescript";
import { builderEntriesOf } from "../../builders/entries.js";
import { type BuilderStyle, isRequested } from "../../builders/requests.js";
import { spelling } from "../../builders/setters.js";
import type { Pass, Wiring } from "../../builders/wiring.js";
import {
  type BuilderPlan,
  type Obstacle,
  planOrObstacle,
} from "../../edits/builder/builder-plan.js";
import type { SetterPrefix } from "../../edits/builder/fields.js";
import { producerOf, type Subject } from "../../edits/builder/subjects.js";
import { styleOf } from "../../edits/style.js";
import { bodyOfDeclaration } from "../../program/calls.js";
import { classOfType } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { symbolOf } from "../../program/symbols.js";
import { type ClassNode, isStatic, nameOf, parametersOf } from "../../program/syntax.js";
import type { TypedFile } from "../../typed-file.js";
import { type Anatomy, checksIn, partsOf, startIn } from "./anatomy.js";
import type { Printer } from "./fresh.js";
import { marginAt } from "./patch.js";

export interface Survey {
  readonly anatomy: Anatomy;
  readonly printer: Printer;
}

export const OWN_DESIGN = "the builder has a design of its own";

/** The name of the field, or the key of the state or the options, that a pass reads. */
export function slotNameOf({ fields: [field = ""] }: Pass): string {
  return field.slice(field.lastIndexOf(".") + 1);
}

/** The field in which a typestate builder keeps all its values. */
export function storeOf({ passes }: Wiring): string | undefined {
  return passes
    .map(({ fields: [field] }) => /^([^.]+)\./.exec(field ?? "")?.[1])
    .find((name) => name);
}

function subjectOf(project: Project, wiring: Wiring): Subject {
  return wiring.kind === "literal"
    ? wiring.shape
    : producerOf(project, wiring.target, wiring.signature);
}

function interfaceNamedBy(
  project: Project,
  type: ts.TypeNode | undefined,
): ts.InterfaceDeclaration | undefined {
  const isNamed = type && ts.isTypeReferenceNode(type);
  return isNamed
    ? symbolOf(project, type.typeName)?.declarations?.find(ts.isInterfaceDeclaration)
    : undefined;
}

/** The `Fields` of `State extends Partial<Fields>`. */
function stateOf(project: Project, builder: ClassNode): ts.InterfaceDeclaration | undefined {
  const bound = builder.typeParameters?.at(-1)?.constraint;
  const isPartial =
    bound && ts.isTypeReferenceNode(bound) && /\bPartial$/.test(bound.typeName.getText());
  return isPartial ? interfaceNamedBy(project, bound.typeArguments?.[0]) : undefined;
}

export function anatomyOf(project: Project, wiring: Wiring): Anatomy {
  const { assembler } = wiring;
  const { fn: build } = assembler;
  const builder = assembler.builder && ts.isClassLike(build.parent) ? build.parent : undefined;
  const none = { builder, build, listing: undefined, entry: undefined, refill: undefined };
  if (!builder)
    return { ...none, listing: interfaceNamedBy(project, parametersOf(build)[0]?.type) };
  const subject = subjectOf(project, wiring);
  const owner = "owner" in subject ? subject.owner : undefined;
  const entry = (owner ? builderEntriesOf(project, owner) : [])
    .flatMap(
      (each) =>
        (each.kind === "static" &&
          classOfType(each.type) === builder &&
          bodyOfDeclaration(each.member)) ||
        [],
    )
    .find((fn) => startIn(none, fn));
  const refill = [
    owner?.members.find((member) => nameOf(member) === "toBuilder"),
    builder.members.find((member) => nameOf(member) === "from" && isStatic(member)),
  ].flatMap((member) => (member && bodyOfDeclaration(member)) ?? [])[0];
  return { ...none, listing: stateOf(project, builder), entry, refill };
}

function prefixOf({ passes }: Wiring): SetterPrefix {
  const setters = passes.flatMap((pass) =>
    pass.setters.slice(0, 1).map(({ name }) => ({ name, slot: slotNameOf(pass) })),
  );
  const isUsual = (prefix: string): boolean =>
    setters.filter(({ name, slot }) => spelling(name) === prefix + spelling(slot)).length * 2 >
    setters.length;
  return (["with", "set"] as const).find(isUsual) ?? "";
}

function formOf(anatomy: Anatomy): BuilderStyle {
  if (!anatomy.builder) return "options";
  if (anatomy.listing) return "typestate";
  return checksIn(anatomy).length > 0 ? "checked" : "fluent";
}

/** The plan, under the names that the builder has. */
function renamed(plan: BuilderPlan, anatomy: Anatomy): BuilderPlan {
  const { builder, build, listing, entry } = anatomy;
  const unset = /this: this & ([\w$]+)</.exec(builder?.getText() ?? "")?.[1];
  return {
    ...plan,
    form: formOf(anatomy),
    name: nameOf(builder ?? listing ?? build) ?? plan.name,
    entry: entry && nameOf(entry),
    typestate: {
      ...plan.typestate,
      fields: listing?.name.text ?? plan.typestate.fields,
      unset: unset ?? "",
      state: builder?.typeParameters?.at(-1)?.name.text ?? plan.typestate.state,
    },
    options: { ...plan.options, parameter: build.parameters[0]?.name.getText() ?? "" },
    build: { ...plan.build, name: nameOf(build) ?? plan.build.name },
  };
}

export function surveyOf(
  { project, sourceCode, source }: TypedFile,
  wiring: Wiring,
): Survey | Obstacle {
  const subject = subjectOf(project, wiring);
  const anatomy = anatomyOf(project, wiring);
  const { builder, build, listing, refill } = anatomy;
  const isLocal = !listing || listing.getSourceFile() === source;
  const isPlaced = (pass: Pass): boolean => {
    const { declaration, parameter } = partsOf(anatomy, slotNameOf(pass));
    return pass.fields.length !== 1 || !!(declaration ?? parameter);
  };
  const takesOneObject =
    !!builder || (!!listing && !!build.parameters[0] && ts.isIdentifier(build.parameters[0].name));
  if (!isLocal || !takesOneObject || !wiring.passes.every(isPlaced)) return OWN_DESIGN;

  const style = styleOf(sourceCode);
  const form = formOf(anatomy);
  const options = { style: form, setterPrefix: prefixOf(wiring), isRewrite: true };
  const isAsked = !!refill || (!!builder && isRequested(project, builder));
  const asked = (): BuilderPlan | Obstacle =>
    planOrObstacle(
      project,
      subject,
      { ...options, request: { style: form, toBuilder: !!refill } },
      style,
    );
  const usual = isAsked ? undefined : planOrObstacle(project, subject, options, style);
  const plan = typeof usual === "object" ? usual : asked();
  if (typeof plan === "string") return plan;
  const own =
    (builder ?? build).typeParameters?.slice(0, form === "typestate" ? -1 : undefined) ?? [];
  if (own.map(nameOf).join() !== plan.typeParameters.map(nameOf).join())
    return "the type parameters differ too";
  const store = storeOf(wiring);
  const margin = marginAt(source, (builder ?? listing ?? build).getStart());
  return { anatomy, printer: { plan: renamed(plan, anatomy), style, margin, store } };
}
