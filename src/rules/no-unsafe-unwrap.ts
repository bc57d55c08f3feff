import { createRule } from "../create-rule.js";
import { uncheckedPanics } from "../flow/unchecked-panics.js";
import { panicOfAssertion, panicOfCall, type Panic } from "../model/errors/panics.js";
import { errorNames } from "../model/errors/values.js";

export default createRule({
  name: "no-unsafe-unwrap",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow turning an expected failure into a crash",
      preset: "recommended",
    },
    schema: [],
    messages: {
      unwrap:
        "`{{label}}` throws when the outcome has failed{{cause}}, and it was not checked on this path. Check it first, give a default, or return the error.",
      assertion:
        "`!` claims that there is a value, but the outcome can fail{{cause}} and was not checked on this path. Check for the error first.",
    },
  },
  create(context, { project, tsNode, esNode }) {
    const panics: Panic[] = [];
    function collect(panic: Panic | undefined): void {
      if (panic) panics.push(panic);
    }
    return {
      CallExpression(node) {
        collect(panicOfCall(project, tsNode(node)));
      },
      TSNonNullExpression(node) {
        collect(panicOfAssertion(project, tsNode(node)));
      },
      "Program:exit"() {
        for (const { at, label, errors } of uncheckedPanics(project, panics)) {
          const cause = errors.length > 0 ? ` with \`${errorNames(project, errors)}\`` : "";
          context.report({
            node: esNode(at),
            messageId: label === "!" ? "assertion" : "unwrap",
            data: { label, cause },
          });
        }
      },
    };
  },
});
