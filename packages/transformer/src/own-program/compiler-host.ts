import ts from "typescript";

/** Whether a program's files can be reused. Many options affect binding, so all are compared. */
function hasSameOptions(previous: ts.Program, options: ts.CompilerOptions): boolean {
  return JSON.stringify(previous.getCompilerOptions()) === JSON.stringify(options);
}

/** A compiler host that reads from `system`, and reuses the unchanged files of old programs. */
export function createCompilerHost(
  options: ts.CompilerOptions,
  system: ts.System,
  oldPrograms: readonly ts.Program[],
  readsDocComments: boolean,
): ts.CompilerHost {
  // `setParentNodes` is not needed, since the binder sets them before the checker is asked
  // anything.
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => system.readFile(path);
  host.fileExists = (path) => system.fileExists(path);
  host.directoryExists = (path) => system.directoryExists(path);
  host.getDirectories = (path) => system.getDirectories(path);
  // Most of a library is doc comments, which TypeScript can skip from version 5.3 on.
  const modes = ts.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined;
  if (modes && !readsDocComments) host.jsDocParsingMode = modes.ParseForTypeErrors;

  // The host holds only the files: if it held the programs, each would keep the one before it
  // alive.
  const reusable = new Map(
    oldPrograms
      .filter((program) => hasSameOptions(program, options))
      .flatMap((program) => program.getSourceFiles())
      .map((file) => [file.fileName, file]),
  );
  host.getSourceFile = withSourceFileReuse(reusable, host, host.getSourceFile.bind(host));
  return host;
}

function withSourceFileReuse(
  reusable: ReadonlyMap<string, ts.SourceFile>,
  host: ts.CompilerHost,
  parse: ts.CompilerHost["getSourceFile"],
): ts.CompilerHost["getSourceFile"] {
  return (name, settings, ...rest) => {
    const file = reusable.get(name);
    const format = typeof settings === "object" ? settings.impliedNodeFormat : undefined;
    const isSame =
      file !== undefined && file.impliedNodeFormat === format && file.text === host.readFile(name);
    return isSame ? file : parse(name, settings, ...rest);
  };
}
