// Picks out the routines of a file that use a builder, so that the others need no types.
import ts from "typescript";
import { type Routine, routineOf } from "../flow/callbacks.js";
import { rowsNaming } from "../flow/callees.js";
import { isMatcherOrMockSetting } from "../flow/expectations.js";
import { useOf } from "../flow/uses.js";
import { calledFunction } from "../program/calls.js";
import { mayRun, ownMembersNamed, ownOutlines } from "../program/members.js";
import { type Member, methodsCalledIn, outlineOf } from "../program/outline.js";
import { prefilter } from "../program/prefilters.js";
import { cached, type Project } from "../program/project.js";
import { referencesTo, variableOf } from "../program/symbols.js";
import {
  calleeName,
  chainRoot,
  type FunctionNode,
  type Invocation,
  isFunctionValue,
  isInvocation,
  isMethodCall,
  isPlainType,
  isPlainValue,
  isStatic,
  textOfName,
  unwrap,
} from "../program/syntax.js";
import { builderAt, endsOrReplaces } from "./builders.js";
import { inferredFinishersOf } from "./implementations.js";
import { usesConsumes } from "./methods.js";

const isOwnBuild = (project: Project, member: Member): boolean =>
  !isStatic(member) && project.settings.buildMethods.includes(textOfName(member.name) ?? "");

/** Whether anything but the table of callee facts can make a builder of a type. */
const declaresBuilder = cached(
  (project, program: ts.Program): boolean =>
    usesConsumes(project, program) ||
    project.settings.builderTypes.length > 0 ||
    ownOutlines(project, program).some(
      ({ members, classes }) =>
        members.some((member) => isOwnBuild(project, member)) ||
        classes.some((each) => inferredFinishersOf(each).length > 0),
    ),
);

function mayBeBuilderMethod(project: Project, name: string): boolean {
  const { program, settings } = project;
  if (rowsNaming(project, name).some((row) => row.does === "changes" || endsOrReplaces(row)))
    return true;
  if (!declaresBuilder(project, program)) return false;
  return (
    settings.buildMethods.includes(name) ||
    settings.builderTypes.length > 0 ||
    usesConsumes(project, program) ||
    ownMembersNamed(project, name).length > 0
  );
}

const callsBuild = cached((project, file: ts.SourceFile): boolean =>
  project.settings.buildMethods.some((name) => methodsCalledIn(file).has(name)),
);

const takesBuilder = cached((project, fn: FunctionNode): boolean =>
  fn.parameters.some((parameter) => {
    if (parameter.type && isPlainType(parameter.type)) return false;
    const isBuilt =
      callsBuild(project, fn.getSourceFile()) &&
      referencesTo(project, parameter)
        .map(useOf)
        .some(
          (use) =>
            use.kind === "receiver" && project.settings.buildMethods.includes(calleeName(use.call)),
        );
    return isBuilt || !!builderAt(project, parameter);
  }),
);

function showsBuilder(project: Project, node: Invocation | ts.AwaitExpression): boolean {
  if (ts.isAwaitExpression(node))
    return (
      !isInvocation(unwrap(node.expression)) &&
      rowsNaming(project, "then").some(endsOrReplaces) &&
      !!builderAt(project, node.expression)
    );
  if (ts.isCallExpression(node) && isMatcherOrMockSetting(node)) return false;
  if (
    isMethodCall(node) &&
    mayBeBuilderMethod(project, calleeName(node)) &&
    builderAt(project, node.expression.expression)
  )
    return true;
  const args =
    node.arguments?.filter(
      (each) =>
        !isPlainValue(each) && !isFunctionValue(each) && !ts.isObjectLiteralExpression(each),
    ) ?? [];
  if (args.length === 0) return false;
  const helper = mayRun(project, node, takesBuilder) ? calledFunction(project, node) : undefined;
  return (
    !!helper &&
    takesBuilder(project, helper) &&
    args.some((argument) => builderAt(project, argument))
  );
}

const mayUseBuilder = prefilter("builder routines", showsBuilder);

export const routinesWithBuilders = cached((project, file: ts.SourceFile): readonly Routine[] => {
  const clues = outlineOf(file)
    .actions.filter((node) => mayUseBuilder(project, node))
    .sort((a, b) => a.pos - b.pos);
  // A closure that uses a builder does so for the routine that holds it, too.
  const holders = clues
    .flatMap((node) => (isMethodCall(node) && variableOf(project, chainRoot(node))) || [])
    .filter((variable) => variable.getSourceFile() === file);
  return [...new Set([...clues, ...holders].map((node) => routineOf(project, node)))];
});
