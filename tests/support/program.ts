// Programs over in-memory sources that can import the real libraries installed in tests/project.
import path from "node:path";
import ts from "typescript";

export const projectRoot = path.resolve(import.meta.dirname, "../project");

export const DEFAULT_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: "es2023",
  module: "nodenext",
  moduleDetection: "force",
  types: ["node"],
  jsx: "preserve",
  experimentalDecorators: true,
};

export const STRICTEST_OPTIONS = {
  declaration: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  isolatedDeclarations: true,
  noImplicitOverride: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};

const parsedFromDisk = new Map();
const resolutions = ts.createModuleResolutionCache(projectRoot, (name) => name);

export const pathOf = (name) => path.join(projectRoot, name);

/** `files` maps a file's name to its text. */
export function createProgram(files, compilerOptions = {}) {
  const json = { ...DEFAULT_OPTIONS, ...compilerOptions };
  const { options } = ts.convertCompilerOptionsFromJson(json, projectRoot);
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: () => projectRoot,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) =>
      [...texts.keys()].some((file) => file.startsWith(name + path.sep)) ||
      ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      if (texts.has(name)) {
        return ts.createSourceFile(name, texts.get(name).replace(/^\uFEFF/, ""), version, true);
      }
      if (!parsedFromDisk.has(name)) parsedFromDisk.set(name, disk.getSourceFile(name, version));
      return parsedFromDisk.get(name);
    },
    resolveModuleNameLiterals: (literals, from, _project, _options, file) =>
      literals.map((literal) => {
        const cache = texts.has(from) ? undefined : resolutions;
        const mode = ts.getModeForUsageLocation(file, literal, options);
        return ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode);
      }),
  };
  return ts.createProgram([...texts.keys()], options, host);
}

/** The compiler's complaints about the in-memory files, without their positions. */
export function compileErrors(program) {
  return program
    .getRootFileNames()
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map(
      ({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}
