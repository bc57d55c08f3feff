// The modules that a project's tests replace with mocks.
import { posix } from "node:path";
import type ts from "typescript";
import { MODULE_MOCK } from "../../known/test-names.js";
import { cached, type Project } from "../../program/project.js";

const withoutEnding = (path: string): string => path.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, "");

/** How each mocked module's path ends. Of an alias such as `@/`, only what follows it is known. */
const mockedPaths = cached((_, program: ts.Program): readonly string[] =>
  program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .flatMap(({ fileName, text }) =>
      [...text.matchAll(MODULE_MOCK)].map(([, specifier = ""]) =>
        specifier.startsWith(".")
          ? posix.join(fileName, "..", specifier)
          : `/${specifier.replace(/^[@~#$][^/]*\//, "")}`,
      ),
    )
    .map(withoutEnding),
);

export function mayBeMocked(project: Project, { fileName }: ts.SourceFile): boolean {
  const path = withoutEnding(fileName);
  return mockedPaths(project, project.program).some((ending) => path.endsWith(ending));
}
