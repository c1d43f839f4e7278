// Declarations as text, each with all those of ours that it refers to, and with no comments.
import ts from "typescript";
import { sharingLibraries } from "../support/libraries.cjs";

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.Node16,
  types: [],
};
const parse = sharingLibraries(ts.createSourceFile);
const printer = ts.createPrinter({ removeComments: true });

export function programOf(rootNames) {
  const host = ts.createCompilerHost(OPTIONS);
  host.getSourceFile = (name, settings) => parse(name, host.readFile(name), settings);
  return ts.createProgram({ rootNames, options: OPTIONS, host });
}

export function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");
const isAtTopLevel = (node) =>
  ts.isSourceFile(
    ts.isVariableDeclaration(node) ? node.parent.parent.parent : (node.parent ?? node),
  );

export function resolved(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function textOf(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^ +(private|protected) .*\n/gm, "");
}

/** Adds the declarations of the symbols to `found`, and all that they refer to. Gives the text of the new ones, sorted. */
export function declarationsOf(checker, symbols, found = new Set()) {
  const texts = [];
  const queue = [...symbols];
  for (const symbol of queue) {
    for (const node of resolved(checker, symbol).declarations ?? []) {
      if (!isOurs(node) || !isAtTopLevel(node) || ts.isSourceFile(node) || found.has(node)) {
        continue;
      }
      found.add(node);
      texts.push([symbol.name, textOf(node)]);
      queue.push(
        ...nodesOf(node)
          .filter(ts.isIdentifier)
          .flatMap((name) => checker.getSymbolAtLocation(name) ?? []),
      );
    }
  }
  return texts.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, text]) => text);
}
