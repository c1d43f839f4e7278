import ts from "typescript";

/** The options that a parsed and bound file depends on are many, so all are compared. */
function isParsedAlike(previous: ts.Program, options: ts.CompilerOptions): boolean {
  return JSON.stringify(previous.getCompilerOptions()) === JSON.stringify(options);
}

/** A host on `system`, which takes from the `earlier` programs each file that has not changed. */
export function compilerHost(
  options: ts.CompilerOptions,
  system: ts.System,
  earlier: readonly ts.Program[],
  readsDocComments: boolean,
): ts.CompilerHost {
  // The checker sets the parents of all nodes before it is asked anything.
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => system.readFile(path);
  host.fileExists = (path) => system.fileExists(path);
  host.directoryExists = (path) => system.directoryExists(path);
  host.getDirectories = (path) => system.getDirectories(path);
  // Most of a library is doc comments. TypeScript before 5.3 parses them all.
  const modes = ts.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined;
  if (modes && !readsDocComments) host.jsDocParsingMode = modes.ParseForTypeErrors;

  // The files, and not their programs, each of which would keep the one before it alive.
  const known = new Map(
    earlier
      .filter((program) => isParsedAlike(program, options))
      .flatMap((program) => program.getSourceFiles())
      .map((file) => [file.fileName, file]),
  );
  host.getSourceFile = reusing(known, host, host.getSourceFile.bind(host));
  return host;
}

function reusing(
  known: ReadonlyMap<string, ts.SourceFile>,
  host: ts.CompilerHost,
  parse: ts.CompilerHost["getSourceFile"],
): ts.CompilerHost["getSourceFile"] {
  return (name, settings, ...rest) => {
    const file = known.get(name);
    const format = typeof settings === "object" ? settings.impliedNodeFormat : undefined;
    const isSame =
      file !== undefined && file.impliedNodeFormat === format && file.text === host.readFile(name);
    return isSame ? file : parse(name, settings, ...rest);
  };
}
