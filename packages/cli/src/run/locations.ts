import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type MagicString from "magic-string";
import ts from "typescript";
import { walk } from "#transformer";

/** The output is in the cache, but a module that asks where it is means its source. */
export function pinLocations(file: ts.SourceFile, text: MagicString): void {
  if (!/__dirname|__filename|import\.meta/.test(file.text)) return;
  const filename = resolve(file.fileName);
  const values = new Map([
    ["__filename", filename],
    ["__dirname", dirname(filename)],
    ["import.meta.filename", filename],
    ["import.meta.dirname", dirname(filename)],
    ["import.meta.url", pathToFileURL(filename).href],
  ]);
  const uses: ts.Node[] = [];
  walk(file, (node) => {
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return;
    const name = node.getText();
    if (!values.has(name)) return;
    const parent = node.parent as ts.NamedDeclaration;
    if (parent.name !== node) uses.push(node);
    else if (
      ts.isVariableDeclaration(parent) ||
      ts.isParameter(parent) ||
      ts.isBindingElement(parent) ||
      ts.isImportSpecifier(parent)
    ) {
      values.delete(name);
    }
  });
  for (const node of uses) {
    const value = values.get(node.getText());
    if (value !== undefined && !ts.isTypeQueryNode(node.parent)) {
      text.update(node.getStart(), node.end, JSON.stringify(value));
    }
  }
}
