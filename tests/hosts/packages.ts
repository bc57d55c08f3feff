// Packs the plugin and installs it with npm, as a user does.
import path from "node:path";
import { copyPackage, manifest, scratchFolder, succeed, tsconfig, writeFiles } from "./projects.js";

/** The path of a fresh tarball. */
export async function pack() {
  const folder = scratchFolder();
  // From a copy without scripts: `prepare` would empty the dist/ that other tests are reading,
  // and npm 10 runs it in spite of `--ignore-scripts`.
  copyPackage(folder);
  writeFiles(folder, { "package.json": { ...manifest, scripts: undefined } });
  await succeed(folder, "npm", ["pack"]);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** A new project that holds `files`, after `npm install` with `args`. */
export async function install(args, files) {
  const folder = scratchFolder();
  writeFiles(folder, { "package.json": { type: "module" }, "tsconfig.json": tsconfig(), ...files });
  const flags = ["--save-dev", "--prefer-offline", "--no-audit", "--no-fund"];
  await succeed(folder, "npm", ["install", ...flags, ...args]);
  return folder;
}
