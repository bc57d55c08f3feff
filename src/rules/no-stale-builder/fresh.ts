// Has the generator print a builder for one value alone, so that its parts can be grafted.
import ts from "typescript";
import { entryMethod } from "../../edits/builder/builder-parts.js";
import type { BuilderPlan } from "../../edits/builder/builder-plan.js";
import type { Field } from "../../edits/builder/fields.js";
import { fromOptions, optionsInterface } from "../../edits/builder/from-options.js";
import { laidOut, type Line } from "../../edits/builder/layout.js";
import { mutableBuilder } from "../../edits/builder/mutable-builder.js";
import { refillMethod } from "../../edits/builder/refill.js";
import { typestateBuilder } from "../../edits/builder/typestate-builder.js";
import type { Style } from "../../edits/style.js";
import { returnedValues } from "../../program/returns.js";
import { isInvocation, nameOf } from "../../program/syntax.js";
import { type Anatomy, type Parts, partsOf } from "./anatomy.js";

export interface Fresh extends Parts {
  readonly field: Field;
  /** What the build passes for the value. */
  readonly passing: string;
}

export interface Printer {
  readonly plan: BuilderPlan;
  readonly style: Style;
  /** The indentation of the builder's class. */
  readonly margin: string;
  /** The member that holds a typestate builder's values. */
  readonly store: string | undefined;
}

function linesOf(plan: BuilderPlan, style: Style): Line[] {
  if (plan.form === "options")
    return [...optionsInterface(plan), ...fromOptions({ ...plan, entry: undefined }, style)];
  const members = [
    ...entryMethod(plan, style),
    ...(plan.refill?.isMethod ? refillMethod(plan, style) : []),
  ];
  return [
    ...(plan.form === "typestate" ? typestateBuilder : mutableBuilder)(plan, style),
    "class Product {",
    members,
    "}",
  ];
}

/** The anatomy of all that a plan prints. */
export function printed({ style, margin, store }: Printer, plan: BuilderPlan): Anatomy | undefined {
  const text = laidOut(linesOf(plan, style), style, margin).join(style.lineEnd);
  const own = /protected readonly (\w+)/.exec(text)?.[1];
  const code =
    own && store ? text.replace(new RegExp(`\\bthis\\.${own}\\b`, "g"), `this.${store}`) : text;
  const { statements } = ts.createSourceFile("fresh.ts", code, ts.ScriptTarget.Latest, true);
  const classes = statements.filter(ts.isClassDeclaration);
  const methods = classes.flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  const [ofBuilder, ofProduct] = classes.map((each) =>
    methods.filter(({ parent }) => parent === each),
  );
  const build =
    statements.find(ts.isFunctionDeclaration) ??
    ofBuilder?.find((each) => nameOf(each) === plan.build.name);
  const refill = plan.refill?.isMethod ? ofProduct?.at(-1) : plan.refill && ofBuilder?.[0];
  const entry = plan.entry ? ofProduct?.[0] : undefined;
  return (
    build && {
      builder: classes[0],
      build,
      listing: statements.find(ts.isInterfaceDeclaration),
      entry,
      refill,
    }
  );
}

/** `isGiven` asks for a value that the builder's constructor takes, and `keepsSetter` for its setter besides. */
export function freshParts(
  printer: Printer,
  field: Field,
  { isGiven, keepsSetter }: { readonly isGiven: boolean; readonly keepsSetter: boolean },
): Fresh | undefined {
  const { plan } = printer;
  const isListed = plan.form === "typestate" || plan.form === "options";
  const member =
    plan.refill?.members[plan.fields.findIndex(({ original }) => original === field.original)];
  // What is filled from a product has a setter for every value.
  const refill = plan.refill ?? (isGiven && keepsSetter ? { isMethod: true } : undefined);
  const anatomy = printed(printer, {
    ...plan,
    form: isListed ? plan.form : isGiven || !field.isRequired ? "fluent" : "checked",
    fields: [{ ...field, isService: false }],
    refill: refill && { isMethod: refill.isMethod, members: [member ?? field.original] },
    build: {
      ...plan.build,
      arities:
        plan.build.target === undefined ? [] : [{ count: 1, demands: field.isRequired ? [0] : [] }],
    },
  });
  const [result] = anatomy ? returnedValues(anatomy.build) : [];
  const passing =
    result &&
    (isInvocation(result)
      ? result.arguments?.[0]
      : ts.isObjectLiteralExpression(result) && result.properties[0]);
  if (!anatomy || !passing) return undefined;
  return {
    ...partsOf(anatomy, isListed ? field.key : field.slot),
    field,
    passing: passing.getText(),
  };
}
