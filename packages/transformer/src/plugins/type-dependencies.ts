import type ts from "typescript";
import { isUserFile, moduleSpecifierOf, walk, type TypeScript } from "../compiler.js";

const specifiersByFile = new WeakMap<ts.SourceFile, ts.Node[]>();

function specifiersIn(ts: TypeScript, file: ts.SourceFile): ts.Node[] {
  let specifiers = specifiersByFile.get(file);
  if (!specifiers) {
    const nodes: ts.Node[] = [...file.statements];
    if (file.text.includes("import(")) {
      walk(file, (node) => ts.isImportTypeNode(node) && nodes.push(node));
    }
    specifiersByFile.set(
      file,
      (specifiers = nodes.flatMap((node) => moduleSpecifierOf(ts, node) ?? [])),
    );
  }
  return specifiers;
}

const globalsByProgram = new WeakMap<ts.Program, ts.SourceFile[]>();

/** The user's files that declare globals or ambient modules, which apply without an import. */
function globalFilesOf(ts: TypeScript, program: ts.Program): ts.SourceFile[] {
  const isGlobal = (node: ts.Node): boolean =>
    ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global");
  const files =
    globalsByProgram.get(program) ??
    program
      .getSourceFiles()
      .filter(
        (each) =>
          isUserFile(program, each) &&
          (!ts.isExternalModule(each) || each.statements.some(isGlobal)),
      );
  globalsByProgram.set(program, files);
  return files;
}

/**
 * The user's files whose types may reach a file: all that it imports, transitively, and those that
 * declare globals. The set cannot be narrower, since a resolved type does not tell which aliases
 * led to it.
 */
export function typeDependencies(
  ts: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
): ts.SourceFile[] {
  const checker = program.getTypeChecker();
  const found = new Set([file, ...globalFilesOf(ts, program)]);
  for (const each of found) {
    for (const specifier of specifiersIn(ts, each)) {
      const imported = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
      if (imported && isUserFile(program, imported)) found.add(imported);
    }
  }
  found.delete(file);
  return [...found];
}
