// Whether a parameter list is its author's to change.
import ts from "typescript";
import { asFactory } from "../../construction/factories.js";
import { siteOf } from "../../edits/builder/site.js";
import { holderOf, type Producer } from "../../edits/builder/subjects.js";
import { calledDeclaration, isConstruction } from "../../program/calls.js";
import { lineageOf, overriddenBy } from "../../program/classes.js";
import { isGenerated } from "../../program/generated.js";
import type { Project } from "../../program/project.js";
import { referencesTo, variableOf } from "../../program/symbols.js";
import {
  contains,
  declarationOfFunction,
  enclosingClass,
  hasModifier,
  isAccess,
  isInvocation,
  isStatic,
  isSuper,
  nameOf,
  ownNodes,
  parametersOf,
} from "../../program/syntax.js";
import { isDeprecated } from "../../program/tags.js";
import { propertyType } from "../../program/types.js";
import { excessOf, type Limits } from "./telescoping.js";

function isOnItsWayOut({ fn, signature }: Producer): boolean {
  return [signature, fn, holderOf(fn), ts.findAncestor(fn, ts.isModuleDeclaration)].some(
    (each) => each && isDeprecated(each),
  );
}

/** Whether the class or function is handed to something whose type spells out the same list. */
function meetsForeignType(project: Project, { fn, signature }: Producer): boolean {
  const holder = ts.isConstructorDeclaration(fn) ? fn.parent : (holderOf(fn) ?? fn);
  const binding = siteOf(project, holder)?.binding;
  const uses = [
    ...(ts.isExpression(holder) ? [holder] : []),
    ...(binding ? referencesTo(project, binding) : []),
  ];
  const name =
    holder === fn || ts.isConstructorDeclaration(fn)
      ? undefined
      : nameOf(declarationOfFunction(fn));
  const isHandedOver = (use: ts.Expression): boolean => {
    const { parent } = use;
    return !((isInvocation(parent) || isAccess(parent)) && parent.expression === use);
  };
  return uses.filter(isHandedOver).some((use) => {
    const expected = project.checker.getContextualType(use)?.getNonNullableType();
    const type = expected && name !== undefined ? propertyType(project, expected, name) : expected;
    const signatures = ts.isConstructorDeclaration(fn)
      ? type?.getConstructSignatures()
      : type?.getCallSignatures();
    return signatures?.some(
      ({ declaration, parameters }) =>
        !!declaration &&
        !contains(holder, declaration) &&
        parameters.length >= parametersOf(signature).length,
    );
  });
}

/** Whether a method has the list of the one that it overrides or implements. */
function overrides(project: Project, { fn }: Producer): boolean {
  const member = declarationOfFunction(fn);
  const owner = member.parent;
  if (!ts.isClassElement(member) || !ts.isClassLike(owner) || !member.name) return false;
  if (!isStatic(member)) return overriddenBy(project, member).length > 0;
  return lineageOf(project, owner)
    .slice(1)
    .flatMap(({ members }) => members.filter(isStatic))
    .some(
      (each) =>
        nameOf(each) === nameOf(member) &&
        ts.isFunctionLike(each) &&
        each.parameters.length === fn.parameters.length,
    );
}

/** Whether the list is the base class's with defaults, or mostly goes on to one that is itself too long. That is the one to change. */
function repeatsAnother(project: Project, { owner, fn }: Producer, limits: Limits): boolean {
  const parameters = parametersOf(fn);
  const calls = ownNodes(fn)
    .filter(isInvocation)
    .filter((call) =>
      ts.isConstructorDeclaration(fn)
        ? isSuper(call.expression)
        : (call.arguments?.length ?? 0) > 1,
    );
  return calls.some((call) => {
    const passed = new Set(call.arguments?.map((argument) => variableOf(project, argument)));
    if (parameters.filter((each) => passed.has(each)).length <= parameters.length / 2) return false;
    const callee = calledDeclaration(project, call);
    if (!callee || enclosingClass(callee) === (owner ?? fn)) return false;
    const isSameList =
      isSuper(call.expression) &&
      parametersOf(callee).length === parameters.length &&
      parameters.every((each) => passed.has(each));
    if (isSameList) return true;
    const isWayIn =
      isConstruction(call) || (ts.isClassElement(callee) && !!asFactory(project, callee));
    return (
      isWayIn &&
      !hasModifier(callee, ts.ModifierFlags.Private) &&
      !!excessOf(project, callee, limits)
    );
  });
}

/** Generated or deprecated code, or a list that something else dictates. */
export function isOutOfAuthorsHands(project: Project, producer: Producer, limits: Limits): boolean {
  return (
    isGenerated(producer.fn.getSourceFile()) ||
    isOnItsWayOut(producer) ||
    overrides(project, producer) ||
    repeatsAnother(project, producer, limits) ||
    meetsForeignType(project, producer)
  );
}
