import ts from "typescript";
import { KINDS } from "./faults/kinds.mjs";
import { shortName } from "./linter.mjs";
import { groupBy, sample } from "./sample.mjs";
import { addedErrors, Scratch } from "./scratch.mjs";
import { linesOf } from "./syntax.mjs";

// A fault may well leave a name unused.
const UNUSED = new Set([6133, 6192, 6196, 6198]);

const within = ([first, last], line) => first <= line && line <= last;
const meet = (a, b) => a[0] <= b[1] && b[0] <= a[1];

/** A mistake inside `expect(() => …).toThrow()` is what the test is about, and is no fault. */
const isExpectedToFail = (node) =>
  ts.findAncestor(
    node,
    (at) =>
      ts.isFunctionLike(at) &&
      ts.isCallExpression(at.parent) &&
      /^(expect|(assert\.)?(throws|rejects))$/.test(at.parent.expression.getText()),
  );

function findFaults(scratch, kind, preset) {
  const { program } = scratch;
  return scratch.sources.flatMap((file) => {
    const source = program.getSourceFile(file);
    const faults = KINDS[kind]
      .find(source, program.getTypeChecker(), preset)
      .filter(({ node }) => !isExpectedToFail(node));
    return faults.map(({ variant, node, at = node, scope, edits }) => ({
      kind,
      variant,
      file,
      edits,
      lines: linesOf(node),
      scope: linesOf(scope),
      location: `${scratch.nameOf(file)}:${linesOf(at)[0]}`,
      changes: edits
        .map(({ range, text }) => [source.text.slice(...range), text])
        .filter(([before, after]) => before !== after),
    }));
  });
}

/** Faults share a lint pass when they are of one kind and in different functions or classes. */
function intoPasses(faults) {
  const passes = [];
  for (const fault of faults) {
    const clashes = (other) => other.file === fault.file && meet(other.scope, fault.scope);
    const pass = passes.find((others) => !others.some(clashes));
    if (pass) pass.push(fault);
    else passes.push([fault]);
  }
  return passes;
}

async function plant(scratch, faults, { preset, rules }) {
  const lint = scratch.linter({ preset, rules });
  const observe = async (files) => {
    const seen = new Map();
    for (const file of files) {
      const reports = (await lint(file)).messages.filter(
        ({ ruleId }) => ruleId && rules.includes(shortName(ruleId)),
      );
      const errors = scratch.errorsIn([file]).filter(({ code }) => !UNUSED.has(code));
      seen.set(file, { reports, errors });
    }
    return seen;
  };
  const clean = await observe(new Set(faults.map(({ file }) => file)));
  const results = [];
  for (const pass of intoPasses(faults)) {
    const byFile = groupBy(pass, ({ file }) => file);
    for (const [file, inFile] of byFile)
      scratch.edit(
        file,
        inFile.flatMap(({ edits }) => edits),
      );
    const planted = await observe(byFile.keys());
    scratch.revert();
    for (const fault of pass) {
      const [before, after] = [clean, planted].map((seen) => seen.get(fault.file));
      const errors = (seen) => seen.errors.filter(({ line }) => within(fault.scope, line));
      const reports = (seen) => seen.reports.filter(({ line }) => within(fault.lines, line)).length;
      const compiles = addedErrors(errors(before), errors(after)).length === 0;
      results.push({ ...fault, compiles, caught: reports(after) > reports(before) });
    }
  }
  return results;
}

export default async function plantProject({ folder }, { kind: only, preset, sample: size, seed }) {
  const scratch = new Scratch(folder);
  const kinds = only ? [only] : Object.keys(KINDS);
  const sites = kinds.flatMap((kind) => findFaults(scratch, kind, preset));
  const withEvidence = sites.filter(({ variant }) => variant);
  const faults = [];
  for (const [kind, ofKind] of groupBy(withEvidence, (site) => site.kind)) {
    const chosen = sample(ofKind, size, seed, ({ location, edits }) => location + edits[0].range);
    faults.push(...(await plant(scratch, chosen, { preset, rules: KINDS[kind].rules })));
  }
  return {
    sites: withEvidence.map(({ kind }) => kind),
    withoutEvidence: sites.length - withEvidence.length,
    faults,
  };
}
