// Broken code, made by cutting and mutating the rule cases, with every rule on.
// MUTATION_SEED and MUTATION_RUNS widen the search.
import parser from "@typescript-eslint/parser";
import fc from "fast-check";
import ts from "typescript";
import { expect, it } from "vitest";
import { applyEdit, lint } from "../support/lint.js";
import { baselineOf, editsOf, plainCases, withEveryRule } from "./sources.js";

const search = {
  seed: Number(process.env.MUTATION_SEED ?? 1),
  numRuns: Number(process.env.MUTATION_RUNS ?? 80),
  endOnFailure: true,
};

function nodesOf(code) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true), visit);
  return nodes;
}

/** No program has a class named `undefined`: the parser lets it pass, and no type can refer to it. */
const namesClassByKeyword = (code) =>
  nodesOf(code).some(
    (node) => ts.isClassLike(node) && node.name && ts.identifierToKeywordKind(node.name),
  );

function parses(code) {
  try {
    parser.parse(code, { range: true });
    return true;
  } catch {
    return false;
  }
}

const pick = (items, index) => items[index % items.length];
const rangeOf = (node) => [node.getStart(), node.end];
const replaced = (node, text) => ({ range: rangeOf(node), text });

/** Ends the file after `node`, and closes what was open, as an editor's bracket pairs would. */
function cutAfter(node) {
  let text = "";
  for (let open = node.parent; open; open = open.parent) {
    const last = open.getChildren().at(-1);
    if (last.end > node.end && /^[)\]}>]$/.test(last.getText())) text += last.getText();
  }
  return { range: [node.end, node.getSourceFile().end], text };
}

const SCRAPS = ["missing", "undefined", "this", "any", "never", "0", "{}", "[]", "(() => {})"];

/** Any damage at all. `other` is a second node of the file. */
const DAMAGE = [
  cutAfter,
  (node) => replaced(node, ""),
  (node, other) => replaced(node, pick(SCRAPS, other.pos)),
  (node, other) => replaced(node, other.getText()),
  (node) => replaced(node, `${node.getText()} ${node.getText()}`),
  (node) => replaced(node, `...${node.getText()}`),
  (node) => replaced(node, `${node.getText()}!`),
  (node) => replaced(node, `${node.getText()}?.()`),
  // What was inside a function or a block now stands at the top of a file, or without braces.
  (node) => {
    const block = ts.findAncestor(node, ts.isBlock);
    const statement = block && ts.findAncestor(block.parent, ts.isStatement);
    return statement && replaced(statement, block.getText().slice(1, -1));
  },
  (node) => {
    const block = ts.findAncestor(node, ts.isBlock);
    return block && replaced(block, block.getText().slice(1, -1));
  },
  // A name in the place of another makes circular types, aliases and classes.
  (node, other) =>
    ts.isIdentifier(node) &&
    replaced(
      node,
      ts.findAncestor(pick([node, other], other.pos), (each) => each.name)?.name.getText() ?? "",
    ),
];

function isDeclaredHere(name) {
  const declares = (node) =>
    (!ts.isPropertyAccessExpression(node) && node.name?.text === name.text) ||
    ts.forEachChild(node, declares);
  return declares(name.getSourceFile());
}

/**
 * Damage that only takes knowledge away, so that no new report can have evidence. None of it drops
 * a use of something that the file declares: a validator that nothing calls is a real mistake.
 */
const BLINDINGS = [
  (node) => ts.isTypeReferenceNode(node) && node.getText() !== "const" && replaced(node, "Missing"),
  (node) => ts.isImportDeclaration(node) && replaced(node.moduleSpecifier, '"./missing.js"'),
  // A helper or a type that is not written yet.
  (node) =>
    ts.isSourceFile(node.parent) &&
    (ts.isFunctionDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node)) &&
    !node.getText().startsWith("export") &&
    replaced(node, node.getText().replaceAll(/./g, "")),
  // A class or a method from elsewhere, half typed.
  (node) =>
    (ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node)) &&
    ts.isIdentifier(node.expression) &&
    !isDeclaredHere(node.expression) &&
    replaced(node.expression, "Missing"),
  (node) =>
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    !isDeclaredHere(node.expression.name) &&
    replaced(node.expression.name, `${node.expression.name.getText().slice(0, 2)}_`),
];

/** These excuse a real mistake, which is rightly reported without them. */
const EXCUSES = /^(toThrow\w*|throws?|rejects|fail)$/;

const index = fc.noBias(fc.nat());
const anyCase = index.map((at) => pick(plainCases, at));

it("never crashes, and offers only edits that parse", () => {
  const steps = fc.array(fc.tuple(index, index, index), { minLength: 30, maxLength: 30 });
  const property = fc.property(anyCase, steps, ({ name, code, setup }, steps) => {
    // ESLint runs no rule on code that does not parse, so such steps are skipped.
    const damaged = steps.reduce((text, [kind, at, otherAt], step) => {
      const nodes = nodesOf(text);
      const damage = pick(DAMAGE, kind);
      if (damage === cutAfter && step < steps.length - 5) return text;
      const edit = damage(pick(nodes, at), pick(nodes, otherAt));
      const next = edit ? applyEdit(text, edit) : text;
      return parses(next) && !namesClassByKeyword(next) ? next : text;
    }, code);
    fc.pre(damaged !== code);

    let messages;
    try {
      messages = lint(damaged, withEveryRule(setup));
    } catch (cause) {
      throw new Error(`${name}, damaged:\n${damaged}`, { cause });
    }
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
    // This one is the compiler's own fault. Any other may be a rule's misuse of the checker.
    for (const { messageId, message } of messages)
      if (messageId === "checkerFailed")
        expect(message, `${name}, damaged:\n${damaged}`).toContain("No error for last overload");
    for (const fix of editsOf(messages)) {
      const edited = applyEdit(damaged, fix);
      expect(parses(edited), `${name}, damaged and fixed:\n${edited}`).toBe(true);
    }
  });
  fc.assert(property, search);
});

const placeOf = ({ ruleId, line }) => `${line} ${ruleId}`;

/** The reports on `code` that the case did not have before it was changed. */
function invented(source, code, setup = source.setup) {
  const original = baselineOf(source).map(placeOf);
  return lint(code, withEveryRule(setup))
    .filter((message) => !original.includes(placeOf(message)))
    .map(({ line, ruleId, message }) => `${ruleId}: ${message} | ${code.split("\n")[line - 1]}`);
}

it("invents no report where names do not resolve", () => {
  const picks = fc.array(fc.tuple(index, index), { minLength: 6, maxLength: 6 });
  const property = fc.property(anyCase, picks, (source, picks) => {
    const changes = [];
    const blinded = picks.reduce((code, [kind, at]) => {
      const edit = pick(nodesOf(code).map(pick(BLINDINGS, kind)).filter(Boolean), at);
      const before = edit && code.slice(...edit.range);
      if (!edit || EXCUSES.test(before)) return code;
      if (before.split("\n").length !== edit.text.split("\n").length) return code;
      changes.push(
        `${before.slice(0, 40)} on line ${code.slice(0, edit.range[0]).split("\n").length}`,
      );
      return applyEdit(code, edit);
    }, source.code);
    fc.pre(changes.length > 0);
    expect(invented(source, blinded), `${source.name} without ${changes.join(", ")}`).toEqual([]);
  });
  fc.assert(property, search);
});

it.each(plainCases)("invents no report with `strict: false` in $name", (source) => {
  const compilerOptions = { ...source.setup.compilerOptions, strict: false };
  expect(invented(source, source.code, { ...source.setup, compilerOptions })).toEqual([]);
});
