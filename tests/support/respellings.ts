// Writes a program in another way that means the same. Every piece of code stays on its line.
import ts from "typescript";
import { programFor } from "./lint.js";
import { pathOf } from "./program.js";

const Kind = ts.SyntaxKind;

const replace = (node, text) => ({ start: node.getStart(), end: node.end, text });
const before = (node, text) => ({ start: node.getStart(), end: node.getStart(), text });
const after = (node, text) => ({ start: node.end, end: node.end, text, closes: true });
const around = (node, open, close) => [before(node, open), after(node, close)];

/** The `private` of a member that could be a `#member`. */
function plainPrivate(member) {
  if (!member || !(ts.isPropertyDeclaration(member) || ts.isMethodDeclaration(member)))
    return undefined;
  // A `#member` cannot be destructured.
  if (!ts.isIdentifier(member.name) || member.parent.getText().includes("} = this"))
    return undefined;
  const [first] = member.modifiers ?? [];
  return first?.kind === Kind.PrivateKeyword ? first : undefined;
}

function hashPrivates(node, checker) {
  const keyword = plainPrivate(node);
  if (keyword) return [replace(keyword, ""), before(node.name, "#")];
  const member =
    ts.isPropertyAccessExpression(node) && checker?.getSymbolAtLocation(node)?.valueDeclaration;
  return plainPrivate(member) && member.getSourceFile() === node.getSourceFile()
    ? [before(node.name, "#")]
    : [];
}

function braces(node) {
  const isBranch = ts.isIfStatement(node.parent) && node.parent.expression !== node;
  return isBranch && !ts.isBlock(node) && !ts.isIfStatement(node) ? around(node, "{ ", " }") : [];
}

const arrowBodies = (node) =>
  ts.isArrowFunction(node) && !ts.isBlock(node.body)
    ? [after(node.equalsGreaterThanToken, " { return ("), after(node.body, "); }")]
    : [];

function templates(node) {
  const isValue = [ts.isCallExpression, ts.isNewExpression, ts.isBinaryExpression].some((test) =>
    test(node.parent),
  );
  return isValue && ts.isStringLiteral(node) && !/[`\\$]/.test(node.getText())
    ? [replace(node, `\`${node.text}\``)]
    : [];
}

const parentheses = (node) => (ts.isIfStatement(node) ? around(node.expression, "(", ")") : []);

const longProperties = (node) =>
  ts.isShorthandPropertyAssignment(node) && !node.objectAssignmentInitializer
    ? [before(node, `${node.name.text}: `)]
    : [];

/** `throw new E()` becomes `const made = new E(); throw made`. */
function namedErrors(node) {
  if (!ts.isThrowStatement(node) || !ts.isNewExpression(node.expression)) return [];
  const name = `made${node.pos}`;
  const keyword = {
    start: node.getStart(),
    end: node.expression.getStart(),
    text: `const ${name} = `,
  };
  return [keyword, after(node.expression, `; throw ${name}`)];
}

const RESPELLINGS = [
  braces,
  hashPrivates,
  arrowBodies,
  templates,
  parentheses,
  longProperties,
  namedErrors,
];

export function respell(code, setup) {
  const name = pathOf(setup.filename);
  // Only the uses of a private member take a checker to find.
  const program = code.includes("private") ? programFor(code, setup) : undefined;
  const checker = program?.getTypeChecker();
  const source =
    program?.getSourceFile(name) ?? ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    edits.push(...RESPELLINGS.flatMap((editsOf) => editsOf(node, checker)));
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(source, visit);
  // At one place, the inner nodes close first and open last.
  return edits
    .map((edit, at) => ({ ...edit, rank: edit.closes ? -at - 1 : at }))
    .sort((a, b) => b.start - a.start || b.rank - a.rank)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      source.text,
    );
}
