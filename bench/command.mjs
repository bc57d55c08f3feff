// What the commands share: options, projects, and one clear line for a mistake in either.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { installPackage, ROOT } from "./install.mjs";
import { PACKAGES } from "./packages.mjs";

export function stop(message) {
  console.error(message);
  process.exit(2);
}

/** Each option is given by its default: a boolean, a count, or a list of choices that starts with it. */
export function readArguments(usage, defaults) {
  const options = Object.fromEntries(
    Object.entries({ ...defaults, help: false }).map(([name, value]) => [
      name,
      { type: typeof value === "boolean" ? "boolean" : "string" },
    ]),
  );
  let parsed;
  try {
    parsed = parseArgs({ options, allowPositionals: true });
  } catch (error) {
    stop(`${error.message}\nUsage: ${usage}`);
  }
  if (parsed.values.help) {
    console.log(`Usage: ${usage}`);
    process.exit(0);
  }
  const values = Object.entries(defaults).map(([name, fallback]) => {
    const given = parsed.values[name];
    if (given === undefined) return [name, Array.isArray(fallback) ? fallback[0] : fallback];
    if (Array.isArray(fallback) && !fallback.includes(given))
      stop(`--${name} must be one of: ${fallback.filter(Boolean).join(", ")}.`);
    if (typeof fallback !== "number") return [name, given];
    if (!/^[1-9]\d*$/.test(given)) stop(`--${name} must be a whole number above 0.`);
    return [name, Number(given)];
  });
  return { ...Object.fromEntries(values), names: parsed.positionals };
}

function localProject(given) {
  // npm runs a script in the package's root, and INIT_CWD is where the user typed the path.
  const folder = path.resolve(process.env.INIT_CWD ?? ROOT, given);
  if (!existsSync(path.join(folder, "tsconfig.json")))
    stop(
      `${given} is neither a folder with a tsconfig.json nor one of: ${Object.keys(PACKAGES).join(", ")}.`,
    );
  return { name: path.basename(folder), folder: realpathSync(folder), pinned: false };
}

/** No names means every pinned package, and so does the name `packages`. */
export function resolveProjects(names) {
  const expanded = (names.length > 0 ? names : ["packages"]).flatMap((name) =>
    name === "packages" ? Object.keys(PACKAGES) : [name],
  );
  const projects = [...new Set(expanded)].map((name) =>
    Object.hasOwn(PACKAGES, name) ? { name, pinned: true } : localProject(name),
  );
  const twin = projects.find((one, at) => projects.findIndex((p) => p.name === one.name) < at);
  if (twin) stop(`Two projects are called ${twin.name}, and results are saved by name.`);
  return projects.map((project) =>
    project.pinned ? { ...project, folder: installPackage(project.name) } : project,
  );
}
