import "./typescript-version.js";
import { createRequire } from "node:module";
import type { Rule } from "eslint";
import { createConfigs, type Configs } from "./configs.js";
import { rules as typedRules } from "./rules.js";
import type { Settings as CompleteSettings } from "./settings.js";

/** What `settings.idioms` may hold. */
export type Settings = Partial<CompleteSettings>;

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<keyof typeof typedRules, Rule.RuleModule>;
  configs: Configs & Record<string, Configs[keyof Configs]>;
}

const { name, version } = createRequire(import.meta.url)("../package.json") as Plugin["meta"];

// ESLint's own types describe rules over plain ESTree, and `defineConfig` accepts only those.
const base = {
  meta: { name, version, namespace: "idioms" },
  rules: typedRules as unknown as Plugin["rules"],
};
const plugin: Plugin = Object.assign(base, { configs: { ...createConfigs(base, typedRules) } });

export default plugin;
// `require()` then gives the plugin itself, so a CommonJS config needs no `.default`.
export { plugin as "module.exports" };
