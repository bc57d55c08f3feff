// The lighter remedy: one function that takes the values by name, and the type of its argument.
import type { Style } from "../style.js";
import { buildComment, buildStatements, isAsyncBuild } from "./build-method.js";
import { givenType, typeParametersOfFields } from "./builder-parts.js";
import type { BuilderPlan } from "./builder-plan.js";
import type { Field } from "./fields.js";
import { angled, docComment, type Line, list } from "./layout.js";
import { redeclared } from "./type-text.js";

function optionsMember(field: Field): Line[] {
  return [
    ...docComment(field.description),
    `${field.key}${field.isRequired ? "" : "?"}: ${givenType(field, field.type)};`,
  ];
}

export function optionsInterface(plan: BuilderPlan): Line[] {
  const declared = angled(typeParametersOfFields(plan).map((each) => redeclared(each, false)));
  return [
    ...docComment(plan.tags.join("\n")),
    `${plan.site.needsExport ? "export " : ""}interface ${plan.name}${declared} {`,
    plan.fields.flatMap(optionsMember),
    "}",
  ];
}

/** A static method where the plan has an entry, and otherwise a function. It copies nothing. */
export function fromOptions(plan: BuilderPlan, style: Style): Line[] {
  const { parameter, standalone } = plan.options;
  const read = ({ key }: Field): string => `${parameter}.${key}`;
  const storage = { read, readRequired: read, sharesCollections: true };
  const modifier = isAsyncBuild(plan, storage) ? "async " : "";
  const head = plan.entry
    ? `static ${modifier}${plan.entry}`
    : `${plan.site.needsExport ? "export " : ""}${modifier}function ${standalone}`;
  const declared = angled(plan.typeParameters.map((each) => redeclared(each, true)));
  const type = plan.name + angled(typeParametersOfFields(plan).map(({ name }) => name.text));
  const fallback = plan.fields.some(({ isRequired }) => isRequired) ? "" : " = {}";
  return [
    ...buildComment(plan, storage, style, plan.tags),
    list(`${head}${declared}(`, [`${parameter}: ${type}${fallback}`], `): ${plan.build.returns} {`),
    buildStatements(plan, storage, style),
    "}",
  ];
}
