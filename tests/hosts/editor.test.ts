import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { startEditor } from "./editor.js";
import { compile, createProject, EXAMPLES, writeFiles } from "./projects.js";

const rulesOf = (squiggles) => squiggles.map(({ code }) => code.replace("idioms/", ""));

it("underlines tightly, opens the rule's page, and applies fixes and suggestions", async () => {
  const folder = createProject(EXAMPLES);
  const editor = await startEditor(folder);
  const [checkout, discount, shipment] = ["checkout", "discount", "shipment"].map(
    (name) => `src/${name}.ts`,
  );
  const first = async (name) => (await editor.lint(name))[0];

  const squiggles = [];
  for (const name of [checkout, discount, shipment]) squiggles.push(...(await editor.lint(name)));
  expect(squiggles.map(({ text }) => text)).toEqual([
    "charge",
    "to",
    "percent: number",
    "constructor",
  ]);

  const telescope = await first(shipment);
  const url = await editor.documentationUrl(shipment, telescope);
  expect(telescope.codeDescription.href).toBe(url);
  expect(url).toContain("/my%20project/node_modules/eslint-plugin-idioms/docs/");
  expect(readFileSync(new URL(url), "utf8")).toMatch(/^# .*no-telescoping-constructor/);

  await editor.applyAction(shipment, telescope, /^Fix this idioms\/no-telescoping-constructor/);
  await editor.applyAction(shipment, await first(shipment), /^Fix this idioms\/prefer-builder/);
  expect(editor.textOf(shipment)).toContain("Shipment.builder(address).insured(true).build()");
  expect(await editor.lint(shipment)).toEqual([]);

  await editor.applyAction(checkout, await first(checkout), /`void`/);
  expect(editor.textOf(checkout)).toMatch(/void .*gateway\.charge/);
  expect(rulesOf(await editor.lint(checkout))).toEqual(["no-builder-reuse"]);

  writeFiles(folder, { [checkout]: editor.textOf(checkout), [shipment]: editor.textOf(shipment) });
  expect(await compile(folder)).toBe("");
});

const MAIL = EXAMPLES["src/mail.ts"];
const REUSABLE_MAIL = MAIL.replace(
  /to\(address: string\): this \{[^}]*\}/,
  `to(address: string): MailBuilder {
    const next = new MailBuilder();
    next.#recipients.push(...this.#recipients, address);
    return next;
  }`,
);

it("follows unsaved edits to a builder and an error type in other files", async () => {
  const editor = await startEditor(createProject(EXAMPLES));
  const messages = async () => (await editor.lint("src/checkout.ts")).map((each) => each.message);
  const [unhandled, reused] = await messages();
  expect(unhandled).toContain("`CardDeclined | Timeout`");
  expect(reused).toContain("already built");

  await editor.lint("src/mail.ts", REUSABLE_MAIL);
  expect(await messages()).toEqual([unhandled]);
  await editor.lint("src/mail.ts", MAIL);
  expect(await messages()).toEqual([unhandled, reused]);

  const payments = EXAMPLES["src/payments.ts"];
  await editor.lint("src/payments.ts", payments.replace("CardDeclined | Timeout", "Timeout"));
  expect(await messages()).toEqual([unhandled.replace("CardDeclined | ", ""), reused]);
  await editor.lint("src/payments.ts", payments.replace("CardDeclined | Timeout", "never"));
  expect(await messages()).toEqual([reused]);
});

it("holds no more memory after 200 edits", async () => {
  const editor = await startEditor(createProject(EXAMPLES));
  async function edit(count) {
    for (let index = 0; index < count; index += 2) {
      const isReusable = index % 4 === 0;
      await editor.lint("src/mail.ts", `${isReusable ? REUSABLE_MAIL : MAIL}// ${index}\n`);
      const text = `${EXAMPLES["src/checkout.ts"]}// ${index}\n`;
      expect(await editor.lint("src/checkout.ts", text)).toHaveLength(isReusable ? 1 : 2);
    }
    return editor.heapUsed();
  }
  const warm = await edit(20);
  const later = await edit(200);
  // A type checker kept for each edit would add several times the whole heap.
  expect(later / warm).toBeLessThan(1.25);
});
