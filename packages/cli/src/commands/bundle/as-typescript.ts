// Some JavaScript means something else as TypeScript: `f(a < b, c > (d))` is a generic call there.
import MagicString from "magic-string";
import ts from "typescript";
import { nodesOf, parseJavaScript } from "../../shared/compile/scan.js";
import { badInput } from "../../shared/base/failure.js";

function parseTypeScript(code: string): ts.SourceFile {
  return ts.createSourceFile("emitted.ts", code, ts.ScriptTarget.Latest, true);
}

/** With parentheses around each comparison that TypeScript would take for type arguments. */
function protectComparisons(code: string): string {
  const misread = new Set(
    nodesOf(parseTypeScript(code)).map((node) => (node as ts.CallExpression).typeArguments?.pos),
  );
  const text = new MagicString(code);
  for (const node of nodesOf(parseJavaScript(code))) {
    if (ts.isBinaryExpression(node) && misread.has(node.operatorToken.getStart() + 1)) {
      text.appendRight(node.getStart(), "(").appendLeft(node.end, ")");
    }
  }
  return text.hasChanged() ? protectComparisons(text.toString()) : code;
}

/** A module's code, so written that TypeScript parses it as JavaScript does. */
export function asTypeScript(id: string, code: string): string {
  const text = protectComparisons(code);
  const asTyped = nodesOf(parseTypeScript(text));
  const differing = nodesOf(parseJavaScript(text)).find(({ kind }, i) => kind !== asTyped[i]?.kind);
  if (!differing) return text;
  const [line] = text.slice(differing.getStart()).split("\n", 1);
  throw badInput(
    `${id}: TypeScript would read this otherwise. Add parentheses, or bundle to a .js file.\n  ${line ?? ""}`,
  );
}
