import parser from "@typescript-eslint/parser";
import { CONTENDERS } from "./contenders.mjs";

export default [
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    languageOptions: {
      parser,
      parserOptions: { projectService: true, tsconfigRootDir: process.cwd() },
    },
  },
  ...(await CONTENDERS[process.env.BENCH_CONTENDER]()),
];
