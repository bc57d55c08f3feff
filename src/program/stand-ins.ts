// The bodies that a call may run, where a method can be overridden or implemented.
import ts from "typescript";
import { bodyOfDeclaration, calledDeclaration, calledFunction } from "./calls.js";
import { overriddenBy } from "./classes.js";
import { ownMembersNamed } from "./members.js";
import type { Member } from "./outline.js";
import { cached, type Project } from "./project.js";
import {
  contains,
  type FunctionNode,
  isAmbient,
  isFunction,
  isMethodCall,
  nameOf,
} from "./syntax.js";
import { namingDeclarationOf } from "./tags.js";

/** The bodies that override or implement a method of the project's own. */
const standInsFor = cached((project, method: ts.SignatureDeclaration): readonly FunctionNode[] => {
  const { checker } = project;
  const declared = namingDeclarationOf(method);
  // An interface is also implemented by whatever has its shape.
  const standsIn = (member: Member): boolean =>
    (ts.isClassElement(member) &&
      overriddenBy(project, member).some((each) => contains(each, method))) ||
    (!isFunction(method) &&
      checker.isTypeAssignableTo(
        checker.getTypeAtLocation(member),
        checker.getTypeAtLocation(declared),
      ));
  return ownMembersNamed(project, nameOf(declared) ?? "")
    .filter(standsIn)
    .flatMap((member) => bodyOfDeclaration(member) ?? []);
});

export function bodiesRunBy(project: Project, call: ts.CallExpression): readonly FunctionNode[] {
  const method = isMethodCall(call) ? calledDeclaration(project, call) : undefined;
  const others = method && !isAmbient(method) ? standInsFor(project, method) : [];
  const own = calledFunction(project, call);
  return own ? [own, ...others] : others;
}
