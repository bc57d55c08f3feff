// The places that mention an original, near the error that replaces it.
import ts from "typescript";
import type { Finding } from "../../errors/outcome-tests.js";
import { placeOfValue } from "../../flow/places.js";
import { useOf, variableFilledBy } from "../../flow/uses.js";
import { wordsOf } from "../../known/vocabulary.js";
import { cached, type Project, remembered } from "../../program/project.js";
import { isReference } from "../../program/references.js";
import { isVariable, isWritten, readsOf, type Variable } from "../../program/symbols.js";
import { calleeName, countWhile, descendants, isAccess } from "../../program/syntax.js";
import type { Original } from "./originals.js";

/** How many are looked at on each side of the new error. */
const MAX_MENTIONS = 16;

const inSourceOrder = <Item extends ts.Node>(nodes: readonly Item[]): Item[] =>
  nodes.toSorted((a, b) => a.pos - b.pos);

const namesOf = cached((project, variable: Variable): readonly ts.Identifier[] =>
  inSourceOrder(readsOf(project, variable)),
);

/** `const error = caught as Error` keeps nothing by itself, so the uses of `error` stand for it. */
const namesWithAliases = cached((project, variable: Variable): readonly ts.Identifier[] => {
  const usesBehind = (name: ts.Identifier): readonly ts.Identifier[] => {
    const alias = variableFilledBy(project, useOf(name));
    return alias && ts.isIdentifier(alias.name) ? readsOf(project, alias) : [name];
  };
  return inSourceOrder([...new Set(readsOf(project, variable).flatMap(usesBehind))]);
});

const errorKeyOf = ({ key, union }: Finding): string =>
  union.errorSlot === undefined ? key : `${key}.${union.errorSlot}`;

/** A mention of the whole outcome counts where that hands the error on. */
function isMention(project: Project, node: ts.Node, finding: Finding): node is ts.Expression {
  if ((!isReference(node) && !isAccess(node)) || isWritten(node)) return false;
  const [own, errorKey] = [placeOfValue(project, node).key, errorKeyOf(finding)];
  // An alias is the same place, whose own mentions count. A pattern takes the error apart.
  if (ts.isVariableDeclaration(node.parent))
    return own === errorKey && ts.isObjectBindingPattern(node.parent.name);
  if (own !== finding.key || own === errorKey) return own === errorKey;
  const use = useOf(node);
  return use.kind === "receiver"
    ? wordsOf(calleeName(use.call))[0] !== "is"
    : use.kind !== "member";
}

const mentionsByError = cached<ts.Node, Map<string, readonly ts.Expression[]>>(() => new Map());

/** The mentions of a guard's error among the uses of a variable, or inside any other node. */
function mentionsIn(project: Project, source: ts.Node, finding: Finding): readonly ts.Expression[] {
  return remembered(
    mentionsByError(project, source),
    `${finding.key} ${errorKeyOf(finding)}`,
    () => {
      const nodes = isVariable(source)
        ? namesOf(project, source).flatMap((name) =>
            isAccess(name.parent) ? [name, name.parent] : [name],
          )
        : descendants(source);
      return inSourceOrder(nodes.filter((node) => isMention(project, node, finding)));
    },
  );
}

function nearest(
  mentions: readonly ts.Expression[],
  position: number,
  after: number,
): ts.Expression[] {
  const before = countWhile(mentions, ({ pos }) => pos < position);
  return mentions.slice(Math.max(0, before - MAX_MENTIONS), before + after);
}

export function mentionsNear(project: Project, original: Original, made: ts.Node): ts.Expression[] {
  if (original.kind !== "guard")
    return original.variable
      ? nearest(namesWithAliases(project, original.variable), made.pos, MAX_MENTIONS)
      : [];
  const { scope, finding } = original;
  const { subject } = finding;
  const { root } = ts.isExpression(subject) ? placeOfValue(project, subject) : { root: subject };
  const declaration = ts.isVariableDeclaration(subject.parent) ? subject.parent : root;
  const uses = isVariable(declaration) ? mentionsIn(project, declaration, finding) : [];
  return [
    ...nearest(uses, scope.pos, 0),
    ...nearest(mentionsIn(project, scope, finding), made.pos, MAX_MENTIONS),
  ];
}
