// Whether the code has singled out one expected condition, which says no more than its name.
import ts from "typescript";
import { isErrorType } from "../../errors/values.js";
import { behindName, casesOf, type Condition, conditionsAt } from "../../flow/conditions.js";
import { type Predicate, predicateOf } from "../../flow/predicates.js";
import { stepOf } from "../../flow/step-names.js";
import { CATCHES_BY_TEST, FAILURE_TESTS } from "../../known/outcome-names.js";
import { functionOf, signaturesOf } from "../../program/calls.js";
import { classNamed, constructorOf, lineageOf } from "../../program/classes.js";
import type { Project } from "../../program/project.js";
import { soleValueOf } from "../../program/returns.js";
import { pathTo } from "../../program/surroundings.js";
import { readsOf, variableOf, wholeDeclarationOf } from "../../program/symbols.js";
import {
  calleeName,
  chainRoot,
  type ClassNode,
  contains,
  type FunctionNode,
  isPlainValue,
  lastName,
  unwrap,
} from "../../program/syntax.js";
import { propertyType } from "../../program/types.js";
import { mentionsNear } from "./mentions.js";
import { MAX_CONDITIONS, type Original, stepHandling, typesOf } from "./originals.js";

/** Whether the way to `made` singles out one expected condition, by a code or by a class that holds no more than its name. */
export function isRecognised(
  project: Project,
  original: Original,
  made: ts.Node,
  saysNoMore: (owner: ClassNode) => boolean = holdsNoData,
): boolean {
  const { scope } = original;
  const filter = filterOf(project, original);
  const [filtered] = filter?.parameters ?? [];
  const mentions = [
    ...mentionsNear(project, original, made),
    ...(filtered ? readsOf(project, filtered) : []),
  ];
  const isAboutIt = (subject: ts.Expression): boolean => {
    const variable = variableOf(project, chainRoot(subject));
    const source = variable ? wholeDeclarationOf(variable) : subject;
    return mentions.some((mention) => contains(subject, mention) || contains(source, mention));
  };
  const singlesOut = (predicate: Predicate): boolean => {
    if (
      !predicate.holds ||
      !isAboutIt(predicate.kind === "call" ? predicate.call : predicate.subject)
    )
      return false;
    if (predicate.kind === "equals")
      return !wrapsAnother(project, original, predicate.subject, predicate.other);
    if (predicate.kind === "call")
      return (
        !stepOf(project, predicate.call) &&
        !FAILURE_TESTS.includes(calleeName(predicate.call)) &&
        !pickedByGuard(project, predicate.call)
      );
    const owner = predicate.kind === "instance" ? classNamed(project, predicate.other) : undefined;
    return !!owner && lineageOf(project, owner).every(saysNoMore);
  };
  const singlesOutAlways = (condition: Condition): boolean =>
    casesOf([behindName(project, condition)]).every((atoms) =>
      atoms.map(predicateOf).some(singlesOut),
    );
  const test = filter && soleValueOf(filter);
  const clause = pathTo(made).find(ts.isCaseClause);
  return (
    (!!test && singlesOutAlways({ expression: test, holds: true })) ||
    (!!clause &&
      contains(scope, clause) &&
      isAboutIt(clause.parent.parent.expression) &&
      !wrapsAnother(project, original, clause.parent.parent.expression, clause.expression)) ||
    conditionsAt(project, made, { limit: MAX_CONDITIONS }).some(
      (condition) => contains(scope.parent, condition.expression) && singlesOutAlways(condition),
    )
  );
}

/** The `test` of `catchIf(test, handler)`. */
function filterOf(project: Project, original: Original): FunctionNode | undefined {
  const step = stepHandling(original);
  const test = step && CATCHES_BY_TEST.has(calleeName(step)) ? step.arguments.at(-2) : undefined;
  return test && functionOf(project, test);
}

/** Whether the variant that has this value in its tag holds the error behind it, as `{ type: "db", cause }` does. */
function wrapsAnother(
  project: Project,
  original: Original,
  tag: ts.Expression,
  value: ts.Expression,
): boolean {
  const wanted = project.checker.getTypeAtLocation(value);
  const isPicked = (type: ts.Type): boolean => {
    const own = propertyType(project, type, lastName(tag) ?? "");
    return !!own?.isLiteral() && wanted.isLiteral() && own.value === wanted.value;
  };
  const holdsError = (member: ts.Symbol): boolean =>
    !(member.flags & ts.SymbolFlags.Optional) &&
    (member.name === "cause" || isErrorType(project, project.checker.getTypeOfSymbol(member)));
  return !!typesOf(project, original).find(isPicked)?.getProperties().some(holdsError);
}

/** A type guard picks a class, which may hold anything. */
function pickedByGuard(project: Project, call: ts.CallExpression): boolean {
  return signaturesOf(project, call).some(
    ({ declaration }) => !!declaration?.type && ts.isTypePredicateNode(declaration.type),
  );
}

function holdsNoData(owner: ClassNode): boolean {
  const isTag = ({ initializer }: ts.PropertyDeclaration): boolean =>
    !!initializer && isPlainValue(unwrap(initializer));
  return (
    constructorOf(owner)?.parameters.length === 0 &&
    owner.members.filter(ts.isPropertyDeclaration).every(isTag)
  );
}
