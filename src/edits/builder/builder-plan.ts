// Decides all that a builder needs: its form, its names, its types and how it calls the original.
import type ts from "typescript";
import type { BuilderStyle, Request } from "../../builders/requests.js";
import { MAX_ENTRY_ARGUMENTS } from "../../construction/factories.js";
import { checksNull } from "../../program/compiler-options.js";
import type { Project } from "../../program/project.js";
import { globalName } from "../../program/scope.js";
import type { ClassNode } from "../../program/syntax.js";
import { tagsOf } from "../../program/tags.js";
import type { Style } from "../style.js";
import type { Arity } from "./arities.js";
import { takesStaticEntry } from "./entry.js";
import { type Draft, type Field, fieldsOf, type SetterPrefix } from "./fields.js";
import { lowerFirst } from "./inputs.js";
import { freeName, meaningOf } from "./names.js";
import { producerRecipe } from "./producer-recipe.js";
import { type Refill, refillOf } from "./refill.js";
import { shapeRecipe } from "./shape-recipe.js";
import { companionName, type Site } from "./site.js";
import { isShape, type Subject } from "./subjects.js";
import type { Surroundings } from "./type-text.js";

export interface BuilderOptions {
  readonly style: BuilderStyle;
  readonly setterPrefix: SetterPrefix;
  /** Present where a tag asks for the builder. */
  readonly request?: Pick<Request, "style" | "toBuilder"> | undefined;
  /** Whether the builder is there already, and its `toBuilder` with it. */
  readonly isRewrite?: boolean;
}

/** Why there can be no builder, worded to follow "because". */
export type Obstacle = string;

interface Call {
  readonly operator: "new " | "";
  /** `Page`, `Page.create` or `createPage`. Absent where the product is an object literal. */
  readonly target: string | undefined;
  readonly typeArguments: string;
  readonly returns: string;
  /** Whether a failure should be a rejection. */
  readonly isPromised: boolean;
  readonly arities: readonly Arity[];
  readonly throwsTags: readonly string[];
}

/** What a subject dictates, whichever form its builder takes. */
export interface Recipe {
  readonly where: Surroundings;
  /** New names must be free in here too. */
  readonly scope: ts.Node;
  readonly stem: string;
  /** What sets one factory apart from the others of its class, if anything must. */
  readonly qualifier: string;
  /** The class that is made, if it could take a static entry. */
  readonly owner: ClassNode | undefined;
  readonly drafts: readonly Draft[];
  readonly documented: readonly ts.Node[];
  readonly call: Call;
}

export interface BuilderPlan {
  readonly form: BuilderStyle;
  readonly site: Site;
  /** The builder's class, or the interface of the options. */
  readonly name: string;
  /** The static method that starts the builder, or takes the options. Not every class can have one. */
  readonly entry: string | undefined;
  readonly typeParameters: readonly ts.TypeParameterDeclaration[];
  readonly fields: readonly Field[];
  /** Tags such as `@internal` and `@deprecated`, which must follow the class and its constructor. */
  readonly tags: readonly string[];
  readonly checksNull: boolean;
  /** How a builder is filled from a product, where the tag asks for that. */
  readonly refill: Refill | undefined;
  /** The names that only a typestate builder uses. */
  readonly typestate: {
    readonly fields: string;
    readonly unset: string;
    readonly state: string;
    readonly partial: string;
    readonly pick: string;
  };
  /** The names that only the options form declares. `standalone` is the function that stands in for an entry. */
  readonly options: { readonly parameter: string; readonly standalone: string };
  readonly build: Call & {
    readonly name: string;
    /** A free name for the type of the implementation behind overloads. */
    readonly implementation: string;
    readonly typeError: string;
  };
}

/** A builder of this many plain values is longer than the call that it replaces, and no clearer. */
const MAX_TRIVIAL_FIELDS = 3;
const RELEASE_TAGS = ["internal", "alpha", "beta", "public"];

function formOf(drafts: readonly Draft[], { style, request }: BuilderOptions): BuilderStyle {
  const wanted = request?.style ?? style;
  if (wanted !== "fluent") return wanted;
  const required = drafts.filter(({ isRequired }) => isRequired).length;
  // With nothing optional, a fluent builder would have no setter.
  const isIdle = !!request && !request.style && required === drafts.length;
  return required > MAX_ENTRY_ARGUMENTS || isIdle ? "typestate" : "fluent";
}

function inheritedTags({ where: { site }, documented }: Recipe): string[] {
  const has = (name: string): boolean =>
    [site.statement, ...documented].some((each) => tagsOf(each, name).length > 0);
  return [RELEASE_TAGS.find(has), ["deprecated"].find(has)].flatMap((name) =>
    name ? `@${name}` : [],
  );
}

function entryOf({ where, owner, qualifier }: Recipe, suffix: string): string | undefined {
  const name = lowerFirst(qualifier + suffix);
  return owner && takesStaticEntry(where.project, owner, name) ? name : undefined;
}

export function planOrObstacle(
  project: Project,
  subject: Subject,
  options: BuilderOptions,
  style: Style,
): BuilderPlan | Obstacle {
  const recipe = isShape(subject)
    ? shapeRecipe(project, subject, style)
    : producerRecipe(project, subject, style);
  if (typeof recipe === "string") return recipe;
  const { where, scope, stem, drafts, call } = recipe;
  const { site, typeParameters } = where;
  const { request } = options;
  // An object type is its own options object.
  if (isShape(subject) && request?.style === "options") return "it is already an options object";
  const wanted = isShape(subject) && options.style === "options" ? "fluent" : options.style;
  const form = formOf(drafts, {
    ...options,
    style: request?.toBuilder && wanted === "options" ? "fluent" : wanted,
  });
  const fields = fieldsOf(where, drafts, {
    prefix: options.setterPrefix,
    addsToRequired: !!request || wanted !== "fluent",
    iteratesArrays: !!request,
  });
  const isTrivial = fields.length <= MAX_TRIVIAL_FIELDS && !fields.some(({ adder }) => adder);
  if (fields.length === 0) return "it takes no values";
  if (isTrivial && !request && form !== "options")
    return "it would be longer than the calls and no clearer";
  const refill = request?.toBuilder
    ? refillOf(project, subject, fields, !!options.isRewrite)
    : undefined;
  if (typeof refill === "string") return refill;

  const named = (wish: string): string => companionName(project, site, scope, wish);
  const localName = (wish: string): string =>
    freeName(wish, (name) =>
      [scope, ...recipe.documented].some((at) => meaningOf(project, name, at) !== undefined),
    );
  const isFunction = call.target === site.name && call.operator === "";
  return {
    form,
    site,
    name: named(stem + (form === "options" ? "Options" : "Builder")),
    entry: entryOf(recipe, form === "options" ? "FromOptions" : "Builder"),
    typeParameters,
    fields,
    tags: inheritedTags(recipe),
    checksNull: checksNull(project),
    refill,
    typestate: {
      fields: named(`${stem}Fields`),
      unset: named(`${stem}Unset`),
      state: localName("State"),
      partial: globalName(project, "Partial", scope),
      pick: globalName(project, "Pick", scope),
    },
    options: {
      parameter: freeName("options", (name) => name === site.name),
      standalone: named(`${isFunction ? site.name : lowerFirst(stem)}FromOptions`),
    },
    build: {
      ...call,
      name: project.settings.buildMethods[0] ?? "build",
      implementation: localName("Implementation"),
      typeError: globalName(project, "TypeError", scope),
    },
  };
}
