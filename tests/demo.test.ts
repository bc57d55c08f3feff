import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { applyPatch } from "diff";
import { expect, it } from "vitest";
import { compileErrors, createProgram } from "./support/program.js";

const root = path.resolve(import.meta.dirname, "..");
const folder = path.join(root, "examples/src");
const readExamples = () =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), "utf8")]),
  );

it("shows the four headline rules and a fix that compiles, and changes no file", () => {
  const before = readExamples();
  const output = execFileSync(process.execPath, ["scripts/demo.mjs"], { cwd: root });
  const [reports, patch] = stripVTControlCharacters(String(output)).split("would change:\n\n");

  expect(reports.match(/(?<=idioms\/)[a-z-]+$/gm)).toEqual([
    "no-unhandled-error",
    "no-builder-reuse",
    "require-constructor-validation",
    "no-telescoping-constructor",
  ]);
  const fixed = applyPatch(before["shipment.ts"], patch.replace(/\n$/, ""));
  expect(fixed).toContain("export class ShipmentBuilder");
  expect(fixed).toContain("Shipment.builder(address).insured(true).build()");
  expect(compileErrors(createProgram({ ...before, "shipment.ts": fixed }))).toEqual([]);
  expect(readExamples()).toEqual(before);
});
