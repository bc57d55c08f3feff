// The pieces that the forms of builder have in common.
import type ts from "typescript";
import { quoted, type Style } from "../style.js";
import type { BuilderPlan } from "./builder-plan.js";
import { copyOf } from "./collections.js";
import type { Field } from "./fields.js";
import { angled, docComment, type Line, list, propertyText } from "./layout.js";
import { orUndefined, redeclared, typeParametersFor, type TypeText } from "./type-text.js";

/** The builder's type, with its own type parameters and any further arguments. */
export function builderType({ name, typeParameters }: BuilderPlan, ...further: string[]): string {
  return name + angled([...typeParameters.map((each) => each.name.text), ...further]);
}

/** The fields that are given to start the builder. */
export function entryFields({ form, fields, entry }: BuilderPlan): Field[] {
  if (form === "fluent") return fields.filter(({ isRequired }) => isRequired);
  // Without an entry, a typestate builder starts from nothing.
  const services = form === "checked" || entry ? fields.filter(({ isService }) => isService) : [];
  return services.length < fields.length ? services : [];
}

/** What is given at the start has no setter, unless a builder is to be filled from a product. */
export function hasSetter(plan: BuilderPlan, field: Field): boolean {
  return !!plan.refill || !entryFields(plan).includes(field);
}

/** What a builder holds. It never changes a collection, so it can share one with its clones. */
export function heldType({ collection, type }: Field): TypeText {
  return collection?.held ?? type;
}

/** `undefined` brings back the default of an optional parameter. */
export function givenType({ isRequired }: Field, type: TypeText): string {
  return isRequired ? type.text : orUndefined(type);
}

/** What a setter takes. */
function acceptedType(field: Field): string {
  return givenType(field, field.collection?.iterable ?? heldType(field));
}

export function parameterText(field: Field): string {
  return `${field.name}: ${acceptedType(field)}`;
}

function mayBeAbsent(field: Field, isSet: boolean): boolean {
  return !isSet || field.mayBeNull || field.mayBeUndefined;
}

/** What a setter keeps of its argument. An iterable may be good for one reading only. */
export function keptValue(field: Field): string {
  const { collection, name, isRequired } = field;
  if (!collection?.iterable) return name;
  return (mayBeAbsent(field, isRequired) ? `${name} && ` : "") + copyOf(collection, name);
}

export function adderParameters({ collection, name }: Field): string[] {
  const [first = "", second] = collection?.added ?? [];
  return second ? [`key: ${first}`, `value: ${second}`] : [`...${name}: ${first}`];
}

/** A new collection, with what is in `current` and what the adder was given. */
export function appended(field: Field, current: string, isSet: boolean): string {
  const { collection, name } = field;
  if (collection?.kind === "map") return `new ${collection.maker}(${current}).set(key, value)`;
  const items = `[...${mayBeAbsent(field, isSet) ? `(${current} ?? [])` : current}, ...${name}]`;
  return collection?.kind === "set" ? `new ${collection.maker}(${items})` : items;
}

/** An adder says what it does by its name, but not that a default is lost. */
export function adderComment({ name, isRequired, parameter }: Field): Line[] {
  const fallback = isRequired ? undefined : parameter?.initializer?.getText();
  const isEmpty =
    fallback === undefined || /^(\[\]|null|undefined|new (Set|Map)(<.*>)?\(\))$/.test(fallback);
  return docComment(isEmpty ? "" : `Adds to \`${name}\`, which then replaces its default.`);
}

/** The type parameters that the fields need. Any other would be unused. */
export function typeParametersOfFields(plan: BuilderPlan): ts.TypeParameterDeclaration[] {
  return typeParametersFor(
    plan.fields.map(({ type }) => type),
    plan.typeParameters,
  );
}

/** The interface that lists the fields of a typestate builder, with its type arguments. */
export function fieldsReference(plan: BuilderPlan): string {
  return plan.typestate.fields + angled(typeParametersOfFields(plan).map(({ name }) => name.text));
}

export function builderClass(
  plan: BuilderPlan,
  members: readonly Line[],
  { note = "", furtherTypeParameters = [] as string[] } = {},
): Line[] {
  const { site, name, typeParameters, tags } = plan;
  const head = `${site.needsExport ? "export " : ""}class ${name}`;
  const declared = [
    ...typeParameters.map((each) => redeclared(each, true)),
    ...furtherTypeParameters,
  ];
  const { target = site.name, operator } = plan.build;
  const isOwn = operator !== "" || plan.entry === "builder" || plan.build.target === undefined;
  const purpose = isOwn
    ? `Builds {@link ${site.name}} from named values.`
    : `Calls {@link ${target}} with named values.`;
  const summary = [purpose, note].filter(Boolean);
  return [
    ...docComment(summary.join("\n"), tags.join("\n")),
    declared.length > 0 ? list(`${head}<`, declared, "> {") : `${head} {`,
    members,
    "}",
  ];
}

/** The static method of the product that starts the builder. */
export function entryMethod(plan: BuilderPlan, style: Style): Line[] {
  if (!plan.entry) return [];
  const given = entryFields(plan);
  const declared = angled(plan.typeParameters.map((each) => redeclared(each, true)));
  const described = given
    .filter(({ description }) => description)
    .map(
      ({ name, description }) =>
        `@param ${name} ${style.hyphenatesParam ? "- " : ""}${description}`,
    );
  const hasState = plan.form === "typestate" && given.length > 0;
  const keys = given.map(({ key }) => quoted(style, key)).join(" | ");
  const state = hasState ? [`${plan.typestate.pick}<${fieldsReference(plan)}, ${keys}>`] : [];
  const type = builderType(plan, ...state);
  const start = hasState
    ? list(
        `return new ${plan.typeParameters.length > 0 ? type : plan.name}({`,
        given.map(({ key, name }) => propertyText(key, name)),
        "});",
      )
    : list(
        `return new ${type}(`,
        given.map(({ name }) => name),
        ");",
      );
  return [
    ...docComment([...described, ...plan.tags].join("\n")),
    list(`static ${plan.entry}${declared}(`, given.map(parameterText), `): ${type} {`),
    [start],
    "}",
  ];
}
