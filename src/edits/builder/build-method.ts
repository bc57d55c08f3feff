// The `build()` of every form of builder.
import { quoted, type Style } from "../style.js";
import type { Arity } from "./arities.js";
import { givenType } from "./builder-parts.js";
import type { BuilderPlan } from "./builder-plan.js";
import { copyOf } from "./collections.js";
import type { Field } from "./fields.js";
import { docComment, ifAny, type Line, list } from "./layout.js";
import { isIdentifierName } from "./names.js";
import { orUndefined } from "./type-text.js";

// Builders in users' code are known again by these two texts, so neither may change.
export const SKIPPING_COMMENT =
  "// The overloads cannot skip a parameter, but their implementation can.";
export const REFUSAL_OPENING = "The overload that takes";

/** How one form of builder gets at its values. */
export interface Storage {
  /** The expression that holds a field. */
  readonly read: (field: Field) => string;
  /** The same for a required field, in a way that tells the compiler that it is set. */
  readonly readRequired: (field: Field) => string;
  readonly thisParameter?: string;
  /** Statements that throw unless the required fields are set. */
  readonly guard?: readonly Line[];
  /** Whether a collection is passed on as it is, since nothing keeps it for a second product. */
  readonly sharesCollections?: boolean;
}

/** The argument for a field. A collection is copied, so that no product shares one with the builder. */
function argument(plan: BuilderPlan, field: Field, storage: Storage, isSet: boolean): string {
  const { sequence, collection, isRest, mayBeNull, type } = field;
  const value = field.isRequired ? storage.readRequired(field) : storage.read(field);
  if (isRest) return isSet ? `...${value}` : `...(${value} ?? [])`;
  if (storage.sharesCollections) return value;
  const mayBeUndefined = !isSet || field.mayBeUndefined || !plan.checksNull;
  if (!sequence && !collection) return value;
  if (!sequence && collection) {
    // `new Set()` takes `undefined` too, so it needs no assurance that the field is set.
    const source = value.endsWith("!") ? storage.read(field) : value;
    return (mayBeUndefined || mayBeNull ? `${value} && ` : "") + copyOf(collection, source);
  }
  let copy = `${value}${mayBeUndefined || mayBeNull ? "?." : "."}slice()`;
  if (mayBeNull) {
    copy = mayBeUndefined
      ? `${value} === null ? null : ${copy}`
      : `${storage.read(field)}?.slice() ?? null`;
  }
  if (sequence === "array") return copy;
  return `${mayBeNull ? `(${copy})` : copy} as ${isSet ? type.text : orUndefined(type)}`;
}

/** An object literal, which leaves out the optional properties that are not set. */
function literal(plan: BuilderPlan, storage: Storage, style: Style): Line[] {
  const properties = plan.fields.map((field) => {
    const { original, isRequired } = field;
    const key = isIdentifierName(original) ? original : quoted(style, original);
    const present = isRequired ? field : { ...field, mayBeUndefined: false };
    const property = `${key}: ${argument(plan, present, storage, true)}`;
    return isRequired
      ? property
      : `...(${storage.read(field)} === undefined ? {} : { ${property} })`;
  });
  return [list("return {", properties, "};")];
}

function call(plan: BuilderPlan, storage: Storage, arity: Arity): Line[] {
  const { operator, target = "", typeArguments, implementation, returns } = plan.build;
  const passed = plan.fields
    .slice(0, arity.count)
    .map((field, index) => argument(plan, field, storage, arity.demands.includes(index)));
  if (!arity.isImplementation) {
    return [list(`return ${operator}${target}${typeArguments}(`, passed, ");")];
  }
  return [
    { comment: SKIPPING_COMMENT },
    list(
      `type ${implementation} = ${operator}(`,
      plan.fields.map((field) => `${field.name}: ${givenType(field, field.type)}`),
      `) => ${returns};`,
    ),
    list(`return ${operator}(${target} as ${implementation})(`, passed, ");"),
  ];
}

/** A longer call than the shortest. It is made when one of the fields that it adds is set. */
interface Extension {
  readonly arity: Arity;
  readonly added: readonly Field[];
  /** The optional fields that its overload cannot do without. */
  readonly needed: readonly Field[];
}

function extensionsOf({ fields, build: { arities } }: BuilderPlan): Extension[] {
  return arities.slice(1).map((arity, previous) => {
    const added = fields.slice(arities[previous]?.count, arity.count);
    const needed = fields
      .filter((field, index) => arity.demands.includes(index) && !field.isRequired)
      .filter((field) => !field.type.admitsUndefined && added.some((each) => each !== field));
    return { arity, added, needed };
  });
}

function longerCall(
  plan: BuilderPlan,
  storage: Storage,
  style: Style,
  extension: Extension,
): Line[] {
  const { arity, added, needed } = extension;
  const names = (fields: readonly Field[]): string => fields.map(({ name }) => name).join(", ");
  const message = quoted(style, `${REFUSAL_OPENING} ${names(added)} needs ${names(needed)}`);
  const refusal = ifAny(
    needed.map((field) => `${storage.read(field)} === undefined`),
    [list(`throw new ${plan.build.typeError}(`, [message], ");")],
  );
  return ifAny(
    added.map((field) => `${storage.read(field)} !== undefined`),
    [...(needed.length > 0 ? refusal : []), ...call(plan, storage, arity)],
  );
}

/** When the generated code itself throws. */
function ownFailures(plan: BuilderPlan, { guard = [] }: Storage): string[] {
  return [
    guard.length > 0 && "a required field is not set",
    extensionsOf(plan).some(({ needed }) => needed.length > 0) &&
      "no overload takes the fields that are set",
  ].filter((failure) => failure !== false);
}

export function isAsyncBuild(plan: BuilderPlan, storage: Storage): boolean {
  return plan.build.isPromised && ownFailures(plan, storage).length > 0;
}

export function buildComment(
  plan: BuilderPlan,
  storage: Storage,
  style: Style,
  furtherTags: readonly string[] = [],
): Line[] {
  const { typeError, throwsTags } = plan.build;
  const type = `{${style.linksThrownType ? "@link " : ""}${typeError}}`;
  const own = ownFailures(plan, storage).map((failure) => `@throws ${type} If ${failure}.`);
  return docComment([...own, ...throwsTags, ...furtherTags].join("\n"));
}

export function buildStatements(plan: BuilderPlan, storage: Storage, style: Style): Line[] {
  return [
    ...(storage.guard ?? []),
    ...extensionsOf(plan)
      .reverse()
      .flatMap((extension) => longerCall(plan, storage, style, extension)),
    ...plan.build.arities.slice(0, 1).flatMap((arity) => call(plan, storage, arity)),
    ...(plan.build.target === undefined ? literal(plan, storage, style) : []),
  ];
}

export function buildMethod(plan: BuilderPlan, storage: Storage, style: Style): Line[] {
  const { name, returns } = plan.build;
  const { thisParameter } = storage;
  const modifier = isAsyncBuild(plan, storage) ? "async " : "";
  return [
    ...buildComment(plan, storage, style),
    list(`${modifier}${name}(`, thisParameter ? [thisParameter] : [], `): ${returns} {`),
    buildStatements(plan, storage, style),
    "}",
  ];
}
