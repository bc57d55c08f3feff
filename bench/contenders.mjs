// The configs that are timed. Each loads only its own plugin, since loading is part of the cost.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { corpusFolder, install } from "./install.mjs";

const NEVERTHROW = "@ninoseki/eslint-plugin-neverthrow";

export const installContenders = () => install(corpusFolder("tools"), [`${NEVERTHROW}@0.1.1`]);

const only = (plugin, rule) => [{ plugins: { it: plugin }, rules: { [`it/${rule}`]: "error" } }];

export const CONTENDERS = {
  floor: async () => [],
  "idioms recommended": async () => (await import("../dist/index.js")).default.configs.recommended,
  "no-floating-promises": async () =>
    only((await import("typescript-eslint")).default.plugin, "no-floating-promises"),
  "neverthrow must-use-result": async () => {
    const require = createRequire(path.join(corpusFolder("tools"), "package.json"));
    const loaded = await import(pathToFileURL(require.resolve(NEVERTHROW)));
    return only(loaded.default ?? loaded, "must-use-result");
  },
};
