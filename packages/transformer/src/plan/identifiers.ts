import type ts from "typescript";
import { importBindingsOf } from "../1-find/names-to-resolve.js";
import { walk, type Compiler, type TypeScript } from "../compiler.js";
import type { Expansion } from "./expansion.js";

interface Identifiers {
  readonly byText: ReadonlyMap<string, readonly ts.Identifier[]>;
  /** The names that something in the file declares, in any scope. */
  readonly declared: ReadonlySet<string>;
}

export function indexIdentifiers(ts: TypeScript, file: ts.SourceFile): Identifiers {
  const byText = new Map<string, ts.Identifier[]>();
  const declared = new Set<string>();
  walk(file, (node) => {
    if (!ts.isIdentifier(node)) return;
    const same = byText.get(node.text);
    if (same) same.push(node);
    else byText.set(node.text, [node]);
    const parent = node.parent as ts.NamedDeclaration;
    if (parent.name === node && !ts.isPropertyAccessExpression(parent)) declared.add(node.text);
  });
  return { byText, declared };
}

function refersTo({ ts, checker }: Compiler, use: ts.Identifier, binding: ts.Identifier): boolean {
  // These name two things at once, and the checker gives the other.
  if (
    ts.isShorthandPropertyAssignment(use.parent) ||
    ts.isExportSpecifier(use.parent) ||
    ts.isExportAssignment(use.parent)
  ) {
    return true;
  }
  return checker.getSymbolAtLocation(use) === checker.getSymbolAtLocation(binding);
}

/** The imported names whose every use is in code that the expansions drop. */
export function unusedImports(
  compiler: Compiler,
  file: ts.SourceFile,
  { byText }: Identifiers,
  expansions: readonly Expansion[],
): Set<ts.Identifier> {
  const dropped = new Set<ts.Node>();
  for (const part of expansions.flatMap((expansion) => expansion.dropped)) {
    walk(part, (node) => dropped.add(node));
  }
  const bindings = file.statements.flatMap((statement) => importBindingsOf(compiler, statement));
  return new Set(
    bindings.filter((binding) => {
      const uses = byText.get(binding.text)?.filter((use) => use.parent !== binding.parent) ?? [];
      return (
        uses.some((use) => dropped.has(use)) &&
        uses.every((use) => dropped.has(use) || !refersTo(compiler, use, binding))
      );
    }),
  );
}
