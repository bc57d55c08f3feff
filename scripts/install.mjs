// Installs each given folder from its lockfile, unless it is already up to date.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";
import path from "node:path";

const changedAt = (...parts) =>
  statSync(path.join(...parts), { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const folder of process.argv.slice(2)) {
  const installedAt = changedAt(folder, "node_modules", ".package-lock.json");
  if (installedAt >= changedAt(folder, "package-lock.json")) continue;
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: folder,
    stdio: "inherit",
  });
}
