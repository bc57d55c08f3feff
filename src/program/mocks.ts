// The modules that a project's tests replace with mocks.
import { posix } from "node:path";
import type ts from "typescript";
import { MODULE_MOCK } from "../known/test-names.js";
import { cached, cachedBySyntax, type Project } from "./project.js";

const withoutEnding = (path: string): string => path.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, "");

/** How the path of each module that a file mocks ends. Of an alias such as `@/`, only what follows it is known. */
const pathsMockedIn = cachedBySyntax(({ fileName, text }: ts.SourceFile): readonly string[] =>
  [...text.matchAll(MODULE_MOCK)]
    .map(([, specifier = ""]) =>
      specifier.startsWith(".")
        ? posix.join(fileName, "..", specifier)
        : `/${specifier.replace(/^[@~#$][^/]*\//, "")}`,
    )
    .map(withoutEnding),
);

const mockedPaths = cached((_, program: ts.Program): readonly string[] =>
  program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .flatMap(pathsMockedIn),
);

/** Whether a test mocks a module: this test, or else any. */
export function mayBeMocked(
  project: Project,
  { fileName }: ts.SourceFile,
  test?: ts.SourceFile,
): boolean {
  const path = withoutEnding(fileName);
  const mocked = test ? pathsMockedIn(test) : mockedPaths(project, project.program);
  return mocked.some((ending) => path.endsWith(ending));
}

/** Whether a test mocks anything. A package's name does not show which source files it stands for. */
export const mocksModules = (test: ts.SourceFile): boolean => pathsMockedIn(test).length > 0;
