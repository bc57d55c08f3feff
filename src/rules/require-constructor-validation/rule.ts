import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { rejectedBy } from "../../construction/guards.js";
import { createRule } from "../../create-rule.js";
import { errorNames } from "../../errors/values.js";
import { PROMISING_NAMES } from "../../known/validation-names.js";
import { className } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { nameOf } from "../../program/syntax.js";
import { callLabel, excerpt, functionLabel, placeOf, shortened } from "../../program/wording.js";
import type { Evidence, Names } from "./evidence.js";
import { addGuard } from "./fix.js";
import { unkeptPromiseOf } from "./functions.js";
import { unvalidatedIn } from "./unvalidated.js";

function detailsOf(project: Project, evidence: Evidence, reader: ts.Node): Record<string, string> {
  if (evidence.kind === "reliedOn")
    return { use: excerpt(evidence.at.parent.parent), place: placeOf(evidence.at, reader) };
  if (evidence.kind === "ignoredVerdict") return { test: callLabel(evidence.call) };
  if (evidence.kind === "ownType")
    return { type: className(evidence.type), place: placeOf(evidence.type, reader) };
  if (evidence.kind === "declaredError") return { errors: errorNames(project, evidence.errors) };
  if (evidence.kind === "setter") {
    const { setter, check } = evidence;
    return {
      alternative: ts.isSetAccessor(setter) ? ", or assign through the setter" : "",
      setter: ts.isSetAccessor(setter) ? "its setter" : functionLabel(setter),
      place: placeOf(check.guard.via[0] ?? check.guard.exit, reader),
      test: rejectedBy(check.guard),
    };
  }
  if (evidence.kind === "documented")
    return { quote: evidence.constraints.map(({ quote }) => shortened(quote)).join(", ") };
  return evidence.kind === "unusedValidator"
    ? { method: nameOf(evidence.method) ?? "", place: placeOf(evidence.method, reader) }
    : {};
}

export default createRule({
  name: "require-constructor-validation",
  meta: {
    type: "problem",
    docs: {
      description:
        "Require a constructor to check the values that the code shows to be constrained",
      preset: "recommended",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          classNames: {
            type: "array",
            items: { type: "string", minLength: 2 },
            description: "Class names that promise a constraint.",
          },
          parameterNames: {
            type: "boolean",
            description: "Whether a parameter's name and type count as evidence.",
          },
        },
      },
    ],
    defaultOptions: [{ classNames: PROMISING_NAMES, parameterNames: false }] as [Names],
    messages: {
      setter:
        "`{{name}}` is stored unchecked, but {{setter}} {{place}} rejects {{test}}. Check it here too{{alternative}}.",
      documented:
        '`{{name}}` is stored unchecked, but its documentation says "{{quote}}". Check it here.',
      unusedValidator:
        "`{{name}}` is stored unchecked, and nothing calls `{{method}}()` {{place}}. Call it here.",
      ignoredVerdict:
        "`{{name}}` is stored unchecked, because nothing looks at what `{{test}}` answers. Throw when it is false.",
      throwsTag:
        "This is documented with `@throws`, but stores `{{name}}` unchecked and cannot throw. Add the check, or remove the tag.",
      className:
        "`{{name}}` is stored unchecked, but the name `{{owner}}` promises a valid value. Check it here.",
      parameterName:
        "`{{name}}` is stored unchecked, although not every value of its type is a valid one. Check it here, or take a type that guarantees it.",
      reliedOn:
        "`{{name}}` is stored unchecked, but `{{use}}` {{place}} relies on its form. Check it here.",
      ownType:
        "`{{name}}` is stored unchecked, although `{{type}}` {{place}} validates such values. Take that type, or check it here.",
      declaredError:
        "`{{name}}` is stored unchecked, and no path returns the `{{errors}}` that this factory declares. Add the check, or drop the error from its type.",
      functionThrows:
        "This is documented to throw `{{promise}}`, but takes `{{name}}` unchecked and cannot throw. Add the check, or remove the tag.",
      brandName:
        "`{{name}}` is only cast, but the name `{{promise}}` promises a valid value, and nothing else checks one. Check it here.",
      addGuard: "Add the guard.",
    },
  },
  create(context, file, [names]) {
    return {
      "FunctionDeclaration, VariableDeclarator > :function, VariableDeclarator > ObjectExpression > Property > :function, MethodDefinition[static=true] > :function"(
        node:
          | TSESTree.FunctionDeclaration
          | TSESTree.FunctionExpression
          | TSESTree.ArrowFunctionExpression,
      ) {
        const unkept = unkeptPromiseOf(file.project, file.tsNode(node), names);
        if (!unkept) return;
        const { problem, parameter, promise } = unkept;
        context.report({
          node: file.esNode(parameter.name),
          messageId: problem,
          data: { name: excerpt(parameter.name), promise },
        });
      },
      "ClassDeclaration, ClassExpression"(
        node: TSESTree.ClassDeclaration | TSESTree.ClassExpression,
      ) {
        const owner = file.tsNode(node);
        for (const found of unvalidatedIn(file.project, owner, names)) {
          const { parameter, name, evidence, hasValidator } = found;
          if (hasValidator && file.enabledRules.has("no-validation-bypass")) continue;
          const fix = addGuard(file, found);
          context.report({
            node: file.esNode(parameter.name),
            messageId: evidence.kind,
            data: {
              name,
              owner: className(owner),
              ...detailsOf(file.project, evidence, parameter),
            },
            suggest: fix ? [{ messageId: "addGuard", fix }] : [],
          });
        }
      },
    };
  },
});
