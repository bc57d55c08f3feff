// Test code that provokes a failure on purpose.
import ts from "typescript";
import { accessedName, calleeName, isAccess, isFunctionValue, lastName } from "./syntax.js";

const EXPECTS_FAILURE =
  /^(toThrow|throws?|rejects|rejected|toReject|toBeRejected|assert(Throws|Rejects)|expectThrows?)/;

function expectsFailure(call: ts.CallExpression, argument: ts.Node): boolean {
  if (!/^(expect|expectAsync|should)$/.test(calleeName(call))) {
    const isAssertion =
      isFunctionValue(argument) ||
      (isAccess(call.expression) && lastName(call.expression.expression) === "assert");
    return isAssertion && EXPECTS_FAILURE.test(calleeName(call));
  }
  for (let link = call.parent; isAccess(link); link = link.parent) {
    const name = accessedName(link) ?? "";
    if (name === "not") return false;
    if (EXPECTS_FAILURE.test(name)) return true;
  }
  return false;
}

/** Whether a node is inside `expect(() => …).toThrow()`, `assert.throws(() => …)` or their kin. */
export function isExpectedToFail(node: ts.Node): boolean {
  return !!ts.findAncestor(node, (inner) => {
    if (ts.isSourceFile(inner)) return false;
    const call = inner.parent;
    return ts.isCallExpression(call) && call.arguments[0] === inner && expectsFailure(call, inner);
  });
}
