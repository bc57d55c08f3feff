// Ways into a class whose names or signatures hide what they do.
import ts from "typescript";
import { constructorOf, type ClassNode } from "./classes.js";
import { outcomeOfType } from "./errors/outcomes.js";
import { throwsTagsOf } from "./errors/throws-tags.js";
import { factoriesOf, returnTypeOf, type Factory } from "./factories.js";
import { guardsOf, type Guard } from "./guards/guards.js";
import { overloadsOf } from "./ladders.js";
import { extendsParameters } from "./parameters.js";
import type { Project } from "./project.js";
import { isHidden, isSuper } from "./syntax.js";
import { awaitedType, isNullable } from "./types.js";

function publicConstructorOf(owner: ClassNode): ts.ConstructorDeclaration | undefined {
  const constructor = constructorOf(owner);
  return constructor && !isHidden(constructor) ? constructor : undefined;
}

function canFail(project: Project, { fn }: Factory): boolean {
  const type = returnTypeOf(project, fn);
  return (
    isNullable(awaitedType(project, type)) ||
    awaitedType(project, type).isUnion() ||
    !!outcomeOfType(project, type)
  );
}

/** The constructor's overloads, if two of them take different kinds of input rather than more of it. */
export function mixedOverloadsOf(project: Project, owner: ClassNode): ts.SignatureDeclaration[] {
  const constructor = publicConstructorOf(owner);
  const overloads = constructor ? overloadsOf(constructor) : [];
  const differ = (a: ts.SignatureDeclaration, b: ts.SignatureDeclaration): boolean =>
    a !== b && !extendsParameters(project, a, b) && !extendsParameters(project, b, a);
  return overloads.some((a) => overloads.some((b) => differ(a, b))) ? overloads : [];
}

export function infallibleTriesOf(project: Project, owner: ClassNode): Factory[] {
  return factoriesOf(project, owner).filter(
    (factory) => /^try($|[A-Z_])/.test(factory.name) && !canFail(project, factory),
  );
}

/** The throwing guards of a public constructor that neither a tag nor a fallible factory announces. */
export function unannouncedThrowsOf(project: Project, owner: ClassNode): Guard[] {
  const constructor = publicConstructorOf(owner);
  if (
    !constructor ||
    [owner, constructor, ...overloadsOf(constructor)].some((each) => throwsTagsOf(each).length > 0)
  )
    return [];
  // A base class answers for its own constructor, and another object's for its own.
  const isOwn = ({ how, via }: Guard): boolean =>
    how === "throws" &&
    !via.some((call) => isSuper(call.expression) || ts.isNewExpression(call)) &&
    via.length < 3;
  const guards = guardsOf(project, constructor).filter(isOwn);
  return guards.length > 0 &&
    !factoriesOf(project, owner).some(
      (factory) => !isHidden(factory.member) && canFail(project, factory),
    )
    ? guards
    : [];
}
