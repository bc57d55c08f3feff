// Decides whether a call can be moved to a builder or an options object, and says why if not.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { holderOf } from "../../edits/builder/subjects.js";
import { replacement } from "../../edits/merge.js";
import { isErrorType } from "../../errors/values.js";
import { classOfType } from "../../program/classes.js";
import { declaredTypeOf } from "../../program/declared-types.js";
import { mayBeReplaced } from "../../program/decorators.js";
import { mayBeMocked } from "../../program/mocks.js";
import { type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  type Invocation,
  isAccess,
  nameOf,
  ownNodes,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { isNullable } from "../../program/types.js";
import type { TypedFile } from "../../typed-file.js";
import { mayBeUndefined } from "./absences.js";
import type { Candidate, Route } from "./candidates.js";
import { type Chain, chainFor } from "./chains.js";
import { equivalenceOf, keepsOrder } from "./equivalence.js";
import { printChain } from "./fix.js";
import { dottedName, type ImportedName, type Imports } from "./imports.js";
import { isInitialised } from "./initialisation.js";
import { isObstacle, type Obstacle } from "./obstacles.js";
import { isCircular, keepsTypes, typeArgumentsFor } from "./typing.js";

export interface Move {
  readonly route: Route;
  /** Why `--fix` leaves the call alone. */
  readonly obstacle?: Obstacle;
  /** Given with an obstacle, it is a suggestion. */
  readonly rewrite?: { readonly edit: TSESLint.RuleFix; readonly name: ImportedName };
}

/** The expression that names what the entry stands beside: the class, the function, or what holds it. */
function productIn({ call, product }: Candidate): ts.Expression {
  const isMember = ts.isCallExpression(call) && (ts.isClassLike(product) || !!holderOf(product));
  return isMember && isAccess(call.expression) ? call.expression.expression : call.expression;
}

/** How the new call starts, up to its type arguments. */
function openingOf(
  file: TypedFile,
  imports: Imports,
  candidate: Candidate,
  route: Route,
): ImportedName | Obstacle {
  const named = productIn(candidate);
  if (!ts.isIdentifier(named) && !ts.isPropertyAccessExpression(named)) return "unreachable";
  const entry =
    route.kind === "class" ? route.builder : route.kind === "options" ? route.fn : route.member;
  if (ts.isClassElement(entry)) {
    const { product } = candidate;
    if (ts.isClassLike(product) && mayBeReplaced(file.project, product)) return "replaced";
    return { text: `${dottedName(named)}.${nameOf(entry) ?? ""}` };
  }
  // A local alias of the class might be left unused.
  const alias = declarationOf(file.project, named);
  const isAlias =
    alias && ts.isVariableDeclaration(alias) && ts.isIdentifier(unwrap(alias.initializer ?? named));
  const name =
    isAlias && file.project.program.getCompilerOptions().noUnusedLocals
      ? undefined
      : imports.nameOf(entry, named);
  if (!name) return "unreachable";
  return route.kind === "class" ? { ...name, text: `new ${name.text}` } : name;
}

/** In `new new A(1).B()` the first parentheses of a chain would go to the outer `new`. */
function takesNoChain(call: Invocation): boolean {
  let outer: ts.Node = call;
  while (isAccess(outer.parent) && outer.parent.expression === outer) outer = outer.parent;
  return (
    ts.isOptionalChain(call) ||
    (ts.isNewExpression(outer.parent) && outer.parent.expression === outer)
  );
}

/** A build that checks for missing values takes `undefined` for one, and a lookup or an `any` can be that. */
function mayBeRefused(project: Project, { build, links }: Chain): boolean {
  return (
    !!build &&
    ownNodes(build.fn).some(ts.isThrowStatement) &&
    links.some(
      ({ taker, args }) =>
        !isNullable(project.checker.getTypeAtLocation(taker)) &&
        args.some((each) => mayBeUndefined(project, each)),
    )
  );
}

function obstacleTo(
  { project }: TypedFile,
  candidate: Candidate,
  chain: Chain,
): Obstacle | undefined {
  const { call, product } = candidate;
  if (takesNoChain(call)) return "syntax";
  if (ts.isNewExpression(call) && isErrorType(project, declaredTypeOf(project, call)))
    return "stack";
  const equivalence = equivalenceOf(project, candidate, chain);
  if (equivalence === "differs" || equivalence === "counts") return equivalence;
  if (!keepsOrder(project, chain)) return "order";
  if (!keepsTypes(project, candidate, chain)) return "types";
  if (isCircular(project, call)) return "circular";
  if (chain.route.kind !== "options") {
    const builder = classOfType(chain.route.type);
    if (!builder) return "unread";
    if (!isInitialised(project, call, product, builder)) return "early";
  }
  if (mayBeRefused(project, chain)) return "unset";
  if (equivalence === "copies") return equivalence;
  return isFromMock(project, candidate) ? "mocked" : undefined;
}

/** A mock stands in for a module only where that is imported, directly or through an index. */
function isFromMock(project: Project, { call, product }: Candidate): boolean {
  const home = product.getSourceFile();
  if (home === call.getSourceFile()) return false;
  const [binding] =
    project.checker.getSymbolAtLocation(rootOf(call.expression))?.declarations ?? [];
  const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  const index = from && declarationOf(project, from);
  return [home, index?.getSourceFile()].some((file) => file && mayBeMocked(project, file));
}

function moveBy(
  file: TypedFile,
  imports: Imports,
  candidate: Candidate,
  route: Route,
): Move | undefined {
  const chain = chainFor(file.project, candidate, route);
  if (typeof chain !== "object") return chain && { route, obstacle: chain };
  const obstacle = obstacleTo(file, candidate, chain);
  if (obstacle && !["copies", "unset", "mocked"].includes(obstacle)) return { route, obstacle };
  const typeArguments = typeArgumentsFor(file, candidate, chain);
  if (typeArguments === undefined) return { route, obstacle: "typeArguments" };
  const name = openingOf(file, imports, candidate, route);
  if (isObstacle(name)) return { route, obstacle: name };
  const text = printChain(file, candidate.call, chain, name.text + typeArguments);
  if (text === undefined) return { route, obstacle: "directive" };
  const edit = replacement(file.esNode(candidate.call).range, text);
  return { route, rewrite: { edit, name }, ...(obstacle && { obstacle }) };
}

/** The best move. Absent if no route can say what the call says, which leaves nothing to ask for. */
export function moveOf(file: TypedFile, imports: Imports, candidate: Candidate): Move | undefined {
  const found: Move[] = [];
  for (const route of candidate.routes) {
    const move = moveBy(file, imports, candidate, route);
    if (move && !move.obstacle) return move;
    if (move) found.push(move);
  }
  // A short call is not worth a builder that may do something else.
  const isShort = candidate.problem === "optional" || candidate.problem === "flags";
  const mayDiffer = ({ obstacle }: Move): boolean =>
    obstacle === "differs" || obstacle === "unread" || obstacle === "stack";
  return found.find(({ rewrite }) => rewrite) ?? found.find((move) => !isShort || !mayDiffer(move));
}
