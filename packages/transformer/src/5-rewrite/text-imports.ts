import type MagicString from "magic-string";
import type ts from "typescript";
import { importBindingsOf } from "../1-find/names-to-resolve.js";
import { code, raw } from "../4-emit/builders.js";
import { moduleSpecifierOf, type TypeScript } from "../compiler.js";
import type { Plan } from "../plan/plan-file.js";
import { importsByIndex } from "./import-order.js";

/** Adds the imports that the expansions need, and takes out the names that only markers used. */
export function editImports(
  ts: TypeScript,
  text: MagicString,
  { file, imports, unusedImports }: Plan,
  lineEnd: string,
): void {
  const { statements } = file;
  const usesRequire =
    statements.some((each) => ts.isImportEqualsDeclaration(each) && moduleSpecifierOf(ts, each)) &&
    !statements.some(ts.isImportDeclaration);
  const renderImport = ([specifier, alias]: readonly [string, string]): string =>
    (usesRequire
      ? code`import ${raw(alias)} = require(${specifier});`
      : code`import * as ${raw(alias)} from ${specifier};`
    ).render("ts");
  const groups = importsByIndex(ts, statements, imports);
  const addedAt = (index: number): string =>
    (groups.get(index) ?? []).map(renderImport).join(lineEnd);

  if (groups.has(0)) {
    text.appendLeft(statements[0]?.getStart(file, true) ?? 0, addedAt(0) + lineEnd);
  }
  for (const [index, statement] of statements.entries()) {
    const added = addedAt(index + 1);
    if (removeUnusedNames(ts, text, statement, unusedImports) === "remove statement") {
      text.update(statement.getStart(), statement.end, added);
    } else if (added) {
      const [comment] = ts.getTrailingCommentRanges(file.text, statement.end)?.slice(-1) ?? [];
      text.appendLeft(comment?.end ?? statement.end, lineEnd + added);
    }
  }
}

/** Removes the unused names from an import. A statement that is to go is left to the caller. */
function removeUnusedNames(
  ts: TypeScript,
  text: MagicString,
  statement: ts.Statement,
  unusedImports: Plan["unusedImports"],
): "keep statement" | "remove statement" {
  const bindings = importBindingsOf({ ts }, statement);
  const unused = bindings.filter((name) => unusedImports.has(name));
  if (unused.length === 0) return "keep statement";
  const specifier = moduleSpecifierOf(ts, statement);
  if (unused.length < bindings.length) {
    removeSpecifiers(ts, text, unused);
    return "keep statement";
  }
  if (!specifier || specifier.text === "inputln") return "remove statement";
  // The user's own module may have side effects, so a bare import of it stays.
  text.update(statement.getStart(), specifier.getStart(), "import ");
  if (ts.isImportEqualsDeclaration(statement)) text.update(specifier.end, statement.end, ";");
  return "keep statement";
}

/**
 * Removes import specifiers, and keeps the comments among them. Each is removed with the comma
 * after it or, if no later specifier stays, with the comma before it.
 */
function removeSpecifiers(
  ts: TypeScript,
  text: MagicString,
  names: readonly ts.Identifier[],
): void {
  const specifiers = names.map(({ parent }) => parent).filter(ts.isImportSpecifier);
  for (const specifier of specifiers) {
    const { elements } = specifier.parent;
    const index = elements.indexOf(specifier);
    const later = elements.slice(index + 1);
    const keepsLaterSpecifier = later.some((each) => !specifiers.includes(each));
    const start = keepsLaterSpecifier
      ? specifier.getStart()
      : (elements[index - 1]?.end ?? specifier.getStart());
    // If no specifier is left, a trailing comma must go too.
    const emptiesList = later.length === 0 && specifiers.length === elements.length;
    const end =
      (keepsLaterSpecifier ? later[0]?.getStart() : undefined) ??
      (emptiesList ? elements.end : specifier.end);
    const comments = text.original.slice(start, end).match(/\/\*[^]*?\*\/|\/\/.*\s*/g) ?? [];
    text.update(
      start,
      end,
      comments.map((comment) => (keepsLaterSpecifier ? comment : ` ${comment}`)).join(""),
    );
  }
}
