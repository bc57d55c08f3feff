// The edit that turns a parameter list into one options object, and rewrites every caller.
import { AST_TOKEN_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { isDecorated } from "../../program/decorators.js";
import { isGenerated } from "../../program/generated.js";
import {
  contains,
  declarationOfFunction,
  parametersOf,
  textOfName,
  wrapped,
} from "../../program/syntax.js";
import { capitalised } from "../../program/wording.js";
import type { TypedFile } from "../../typed-file.js";
import { directivesOn, isForNextLine } from "../directives.js";
import { allowsTypes, indentationOf, styleOf } from "../style.js";
import { countsArguments } from "./arities.js";
import { callersOf } from "./callers.js";
import { type Input, inputsOf, isOmissible, typeTextOf } from "./inputs.js";
import { afterStatement, insertion } from "./insertions.js";
import { angled, docComment, laidOut, type Line, list } from "./layout.js";
import { namedArguments } from "./named-arguments.js";
import { spelledOutProperties, type TypedInput } from "./parameter-properties.js";
import { stemOf } from "./producer-recipe.js";
import { companionName, siteOf } from "./site.js";
import { holderOf, type Producer } from "./subjects.js";
import { isPortable, orUndefined, redeclared, typeParametersFor } from "./type-text.js";

export interface OptionsEdit {
  readonly label: string;
  readonly edits: readonly TSESLint.RuleFix[];
}

function binding({ parameter, key }: Input): string {
  const { name, initializer, dotDotDotToken } = parameter;
  const target = textOfName(name) === key ? key : `${key}: ${name.getText()}`;
  const fallback = dotDotDotToken ? "[]" : initializer?.getText();
  return fallback === undefined ? target : `${target} = ${fallback}`;
}

/** For each parameter, the comments of the list that are not inside its pattern or default. */
function commentsOn(
  { sourceCode, esNode }: TypedFile,
  inputs: readonly Input[],
  [open, close]: readonly [TSESTree.Token, TSESTree.Token],
): TSESTree.Comment[][] {
  const nodes = inputs.map(({ parameter }) => esNode(parameter));
  const copied = inputs.map(binding).join();
  const comments = sourceCode
    .getTokensBetween(open, close, { includeComments: true })
    .filter((token) => token.type === AST_TOKEN_TYPES.Line || token.type === AST_TOKEN_TYPES.Block)
    .filter((comment) => !copied.includes(sourceCode.getText(comment)));
  function ownerOf({ range, loc }: TSESTree.Comment): number {
    const next = nodes.findIndex((node) => node.range[1] > range[0]);
    if (next < 0) return nodes.length - 1;
    const endsLine = nodes[next]?.loc.start.line !== loc.end.line;
    return endsLine && nodes[next - 1]?.loc.end.line === loc.start.line ? next - 1 : next;
  }
  return nodes.map((_, index) => comments.filter((comment) => ownerOf(comment) === index));
}

function commentLines({ sourceCode }: TypedFile, comment: TSESTree.Comment): Line[] {
  const lines = sourceCode.getText(comment).split(/[\r\n]\s*/);
  return lines.map((line) => ({ comment: line.startsWith("*") ? ` ${line}` : line }));
}

/** `@param port` becomes `@param options.port`. */
function retaggedParameters(
  { sourceCode, esNode }: TypedFile,
  member: ts.Node,
): TSESLint.RuleFix[] {
  return sourceCode.getCommentsBefore(esNode(member)).flatMap((comment) => {
    const tags = sourceCode.getText(comment).matchAll(/@param\s+(\{[^}]*\}\s+)?\[?/g);
    return [...tags].map((tag) =>
      insertion(comment.range[0] + tag.index + tag[0].length, "options."),
    );
  });
}

function isRewritable({ fn, signature }: Producer): boolean {
  const parameters = parametersOf(fn);
  return (
    signature === fn &&
    // A `satisfies` or a cast holds the function to its list.
    (!ts.isExpression(fn) || wrapped(fn) === fn) &&
    parameters.length === fn.parameters.length &&
    !parameters.some(isDecorated) &&
    !countsArguments(fn, signature)
  );
}

/** Absent unless every call is in this file and can be rewritten. */
export function takeOptionsObject(file: TypedFile, creator: Producer): OptionsEdit | undefined {
  const { project, sourceCode, esNode } = file;
  const { fn } = creator;
  const site = siteOf(project, holderOf(fn) ?? fn);
  if (!site || !isRewritable(creator) || !allowsTypes(file, esNode(fn))) return undefined;
  if (isGenerated(fn.getSourceFile())) return undefined;
  const calls = callersOf(project, creator, site);
  if (!calls || calls.some((call) => fn.parameters.some((each) => contains(each, call))))
    return undefined;

  const style = styleOf(sourceCode);
  const typeParameters = (ts.isConstructorDeclaration(fn) ? fn.parent : fn).typeParameters ?? [];
  const where = { project, site, style, typeParameters };
  const omissible = ({ parameter }: Input): boolean => isOmissible(project, parameter);
  const inputs = inputsOf(fn, fn).flatMap((input): TypedInput[] => {
    const type = typeTextOf(where, input.parameter);
    return type && (omissible(input) || !input.parameter.dotDotDotToken)
      ? [{ ...input, type }]
      : [];
  });
  const [first, last] = [fn.parameters[0], fn.parameters.at(-1)].map(
    (each) => each && esNode(each),
  );
  const open = first && sourceCode.getTokenBefore(first);
  const close = last && sourceCode.getTokenAfter(last, ({ value }) => value === ")");
  if (open?.value !== "(" || !close || inputs.length < fn.parameters.length) return undefined;
  const needed = typeParametersFor(
    inputs.map(({ type }) => type),
    typeParameters,
  );
  const comments = commentsOn(file, inputs, [open, close]);
  if (!needed.every((each) => isPortable(where, each))) return undefined;
  // A comment that silences a tool is about its own line, and cannot be moved.
  const isDirective = (comment: TSESTree.Comment): boolean =>
    isForNextLine(comment) || /^\s*[\w-]+-(dis|en)able/.test(comment.value);
  const isAddressed = inputs.some(
    ({ parameter }) => directivesOn(sourceCode, esNode(parameter).loc).length > 0,
  );
  if (isAddressed || comments.flat().some(isDirective)) return undefined;

  const stem = creator.owner
    ? site.name + capitalised(creator.factory?.name ?? "")
    : stemOf(project, creator, site);
  const name = companionName(project, site, fn, `${stem}Options`);
  const members = inputs.flatMap((input, index) => {
    const own = comments[index] ?? [];
    const isDocumented = own.some(({ value }) => value.startsWith("*"));
    return [
      ...own.flatMap((comment) => commentLines(file, comment)),
      ...docComment(isDocumented ? "" : input.description),
      omissible(input)
        ? `${input.key}?: ${orUndefined(input.type)};`
        : `${input.key}: ${input.type.text};`,
    ];
  });
  const declaration = [
    `interface ${name}${angled(needed.map((each) => redeclared(each, false)))} {`,
    members,
    "}",
  ];
  const annotation =
    name + angled(needed.map((each) => each.name.text)) + (inputs.every(omissible) ? " = {}" : "");
  const pattern = laidOut(
    [list("{", inputs.map(binding), `}: ${annotation}`)],
    { ...style, width: style.width - open.loc.end.column },
    indentationOf(sourceCode, open),
  );

  const parts = [
    retaggedParameters(file, holderOf(fn) ? declarationOfFunction(fn) : site.statement),
    [
      { range: [open.range[1], close.range[0]], text: pattern.join(style.lineEnd).trimStart() },
    ] as const,
    ts.isConstructorDeclaration(fn) ? spelledOutProperties(file, fn, inputs) : [],
    ...calls.map((call) => namedArguments(sourceCode, esNode(call), inputs, omissible)),
    [afterStatement(sourceCode, esNode(site.statement), declaration)],
  ];
  return parts.every((edits) => edits !== undefined)
    ? { label: name, edits: parts.flat() }
    : undefined;
}
