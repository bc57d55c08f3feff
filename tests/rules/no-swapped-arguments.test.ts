import { expect, it } from "vitest";
import { checkRule } from "../support/lint.js";

const PRELUDE = `declare const width: number, height: number;
declare function draw(width: number, label: string, height: number): void;
`;
const checked = (call) => checkRule("no-swapped-arguments", PRELUDE + call);

it("underlines the arguments from one to the other, and names both parameters", () => {
  expect(checked('draw(height, "box", width);').messages).toMatchObject([
    {
      message:
        "`height` is passed as `width` of `draw()`, and `width` as `height`. They seem to have changed places.",
      line: 3,
      column: 6,
      endColumn: 26,
    },
  ]);
});

it.each([
  ['draw(height, "box", width);', 'draw(width, "box", height);'],
  ['draw(height /* px */, "box", (width));', 'draw(width /* px */, "box", (height));'],
  [
    'draw(\n  height,\n  "box", // shown\n  width,\n);',
    'draw(\n  width,\n  "box", // shown\n  height,\n);',
  ],
])("suggests the swap in %j, and touches nothing else", (call, swapped) => {
  expect(checked(call)).toMatchObject({ suggestions: [PRELUDE + swapped], output: PRELUDE + call });
});
