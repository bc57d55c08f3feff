// Installs packages into the ignored .corpus folder. Nothing that is installed there gets to run a script.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readJson, writeJson } from "./json.mjs";
import { PACKAGES } from "./packages.mjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["esnext", "dom"],
  module: "preserve",
  moduleResolution: "bundler",
  types: ["*"],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A folder under .corpus, by its real path, as TypeScript will name its files. */
export function corpusFolder(...parts) {
  const folder = path.join(ROOT, ".corpus", ...parts);
  mkdirSync(folder, { recursive: true });
  return realpathSync(folder);
}

/** Installs `specifiers` in `folder` and calls `layOut`, unless both were done for this `recipe`. */
export function install(folder, specifiers, { recipe = specifiers, layOut } = {}) {
  const stamp = path.join(folder, "installed.json");
  if (JSON.stringify(readJson(stamp)) === JSON.stringify(recipe)) return;
  console.error(`Installing ${specifiers[0]}`);
  writeJson(path.join(folder, "package.json"), { private: true });
  const flags = "--ignore-scripts --legacy-peer-deps --save-exact --no-audit --no-fund";
  execSync(`npm install ${flags} --loglevel=error ${specifiers.join(" ")}`, {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  layOut?.();
  writeJson(stamp, recipe);
}

/** The sources are copied out of node_modules, where they would count as library code. */
export function installPackage(key) {
  const { name, version, extras = [], folders = ["src"], exclude, compilerOptions } = PACKAGES[key];
  const folder = corpusFolder("packages", key);
  const specifiers = [`${name}@${version}`, ...extras];
  const tsconfig = {
    compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
    include: folders.map((sources) => `${sources}/**/*`),
    exclude,
  };
  install(folder, specifiers, {
    recipe: { specifiers, tsconfig },
    layOut() {
      for (const sources of folders) {
        rmSync(path.join(folder, sources), { recursive: true, force: true });
        cpSync(path.join(folder, "node_modules", name, sources), path.join(folder, sources), {
          recursive: true,
          // A nested tsconfig would take its files away from ours.
          filter: (file) => !/^tsconfig.*\.json$/.test(path.basename(file)),
        });
      }
      writeJson(path.join(folder, "tsconfig.json"), tsconfig);
    },
  });
  return folder;
}
