import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import idioms from "./dist/index.js";

/** A folder imports only from those before it. */
const LAYERS = [
  "known",
  "program",
  "flow",
  "errors",
  "construction",
  "evaluation",
  "builders",
  "edits",
  "rules",
];

const forbidding = (regex, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
});

export default defineConfig(
  // The examples and the cases are wrong on purpose. The tests check what is reported on them.
  globalIgnores([
    "dist",
    ".corpus",
    "examples",
    "tests/cases",
    "tests/presets",
    "tests/project",
    "tests/known/samples",
  ]),
  js.configs.recommended,
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: {
      globals: Object.fromEntries(
        ["console", "process", "performance", "URL"].map((name) => [name, "readonly"]),
      ),
    },
  },
  { files: ["tests/**/*.ts", "*.ts"], extends: [tseslint.configs.strict] },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked, idioms.configs.typed, idioms.configs.recommended],
    rules: {
      "no-duplicate-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: forbidding(
      `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})/`,
      `${layer}/ may import only from the layers below it.`,
    ),
  })),
  {
    files: ["src/rules/*/*.ts"],
    rules: forbidding(
      "^\\.\\./([^.]|\\./rules/)",
      "No rule imports another. Move what they share to a layer.",
    ),
  },
  { files: ["src/rules/*/rule.ts"], extends: [eslintPlugin.configs.recommended] },
);
