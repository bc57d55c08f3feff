import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import idioms from "./dist/index.js";

export default defineConfig(
  // The examples and the cases are wrong on purpose. The tests check what is reported on them.
  globalIgnores(["dist", ".corpus", "examples", "tests/cases", "tests/project"]),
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
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["src/rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
);
