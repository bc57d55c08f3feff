import { ESLint } from "eslint";
import idioms from "../dist/index.js";

export const shortName = (ruleId) => ruleId.replace("idioms/", "");

/** ESLint with one preset, deaf to the project's own config and `eslint-disable` comments. */
export function createLinter(folder, { preset, rules, parser, ...options }) {
  return new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig: [
      parser ? { ...idioms.configs.typed, languageOptions: { parser } } : idioms.configs.typed,
      ...idioms.configs[preset],
    ],
    allowInlineConfig: false,
    ruleFilter: ({ ruleId }) => rules?.includes(shortName(ruleId)) ?? true,
    ...options,
  });
}
