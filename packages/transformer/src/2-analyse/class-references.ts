// A class that a file names only in a type has no value there: its import is elided, or was never
// written. The expansion brings its own.
import { posix } from "node:path";
import type ts from "typescript";
import {
  isInNodeModules,
  resolveName,
  resolveAlias,
  moduleSpecifierOf,
  type Compiler,
} from "../compiler.js";
import type { ClassReference } from "../shape/shape.js";

export function referenceTo(
  compiler: Compiler,
  call: ts.Node,
  declaration: ts.ClassDeclaration,
  symbol: ts.Symbol,
): ClassReference | undefined {
  const { ts, checker } = compiler;
  const file = call.getSourceFile();

  // While its static members are initialised, a class has a name only inside itself.
  const ownName = declaration.name?.text ?? "";
  const isInside = ts.findAncestor(call, (node) => node === declaration) !== undefined;
  if (isInside && resolveName(compiler, ownName, call, ts.SymbolFlags.Value) === symbol) {
    return { scope: "local", path: [ownName] };
  }

  // Climb out of namespaces, to a name that a file or a block can see.
  let outer: ts.ClassDeclaration | ts.ModuleDeclaration = declaration;
  const members: string[] = [];
  for (let owner; (owner = exportingNamespace(compiler, outer)); outer = owner) {
    members.unshift(outer.name?.text ?? "");
  }
  const root =
    outer === declaration || !outer.name ? symbol : checker.getSymbolAtLocation(outer.name);
  if (!root) return undefined;

  const name = outer.name?.text ?? "";
  const isImported = outer.getSourceFile() !== file && ts.isExternalModule(outer.getSourceFile());
  for (const [scope, location] of isImported
    ? []
    : ([
        ["file", file],
        ["local", call],
      ] as const)) {
    if (resolveName(compiler, name, location, ts.SymbolFlags.Value) === root) {
      return { scope, path: [name, ...members] };
    }
  }
  for (const { specifier, module } of modulesToTry(compiler, file, outer.getSourceFile())) {
    const values = checker.getTypeOfSymbolAtLocation(module, file);
    const found = checker
      .getExportsOfModule(module)
      .find((each) => resolveAlias(compiler, each) === root && values.getProperty(each.name));
    if (found) return { scope: "import", specifier, path: [found.name, ...members] };
  }
  return undefined;
}

function exportingNamespace(
  { ts }: Compiler,
  node: ts.Declaration,
): ts.ModuleDeclaration | undefined {
  const owner = ts.isModuleBlock(node.parent) ? node.parent.parent : node.parent;
  if (!ts.isModuleDeclaration(owner) || !ts.isIdentifier(owner.name)) return undefined;
  const isExported =
    owner === node.parent ||
    node.getSourceFile().isDeclarationFile ||
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
  return isExported ? owner : undefined;
}

/** The modules that the file imports, whose specifiers are known to work; then the class's own. */
function modulesToTry(
  compiler: Compiler,
  file: ts.SourceFile,
  home: ts.SourceFile,
): { specifier: string; module: ts.Symbol }[] {
  const { ts, checker } = compiler;
  const written = file.statements.flatMap((statement) => moduleSpecifierOf(ts, statement) ?? []);
  const candidates = written.map((node) => ({
    specifier: node.text,
    module: checker.getSymbolAtLocation(node),
  }));
  if (home !== file && !isInNodeModules(home.fileName)) {
    const specifier = relativeSpecifier(
      compiler,
      file,
      home,
      written.map(({ text }) => text),
    );
    candidates.push({ specifier, module: checker.getSymbolAtLocation(home) });
  }
  return candidates.flatMap(({ specifier, module }) => (module ? [{ specifier, module }] : []));
}

/**
 * The specifier has the same extension as the file's other relative imports, which its host
 * accepts.
 */
function relativeSpecifier(
  { ts }: Compiler,
  from: ts.SourceFile,
  to: ts.SourceFile,
  written: readonly string[],
): string {
  const path = posix.relative(
    posix.dirname(posix.resolve("/", from.fileName)),
    posix.resolve("/", to.fileName),
  );
  const [, stem = path, format = "", jsx = ""] =
    /^(.*?)(?:\.d)?\.([cm]?)[jt]s(x?)$/.exec(path) ?? [];
  const sample = written.find((specifier) => specifier.startsWith(".")) ?? "";
  const needsEnding =
    format !== "" ||
    /\.[cm]?js$/.test(sample) ||
    (!sample && from.impliedNodeFormat === ts.ModuleKind.ESNext);
  const ending = /\.[cm]?tsx?$/.test(sample)
    ? `.${format}ts${jsx}`
    : needsEnding
      ? `.${format}js`
      : "";
  return (stem.startsWith("../") ? "" : "./") + stem + ending;
}
