import path from "node:path";
import ts from "typescript";

class ProjectError extends Error {
  name = "ProjectError";
}

/** The project's compiler options, its root files, and those of them that get linted. */
export function readTsconfig(folder) {
  const file = path.join(folder, "tsconfig.json");
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new ProjectError(ts.flattenDiagnosticMessageText(error.messageText, " "));
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder, {}, file);
  const sources = fileNames.filter(
    (name) =>
      /(?<!\.d)\.[cm]?tsx?$/.test(name) && !/^\.\.|node_modules/.test(path.relative(folder, name)),
  );
  if (sources.length === 0) throw new ProjectError(`${file} includes no TypeScript sources.`);
  return { options, fileNames, sources };
}
