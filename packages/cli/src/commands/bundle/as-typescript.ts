// Some JavaScript means something else as TypeScript: `f(a < b, c > (d))` is a generic call there.
import MagicString from "magic-string";
import ts from "typescript";
import { nodesOf, parseJavaScript } from "../../shared/compile/syntax-queries.js";
import { commandError } from "../../shared/base/errors.js";
import type { BundleModule } from "./link.js";

function parseTypeScript(code: string): ts.SourceFile {
  return ts.createSourceFile("emitted.ts", code, ts.ScriptTarget.Latest, true);
}

/** Puts parentheses around each comparison that TypeScript would take for type arguments. */
function parenthesizeComparisons(code: string): string {
  const misread = new Set(
    nodesOf(parseTypeScript(code)).map((node) => (node as ts.CallExpression).typeArguments?.pos),
  );
  const text = new MagicString(code);
  for (const node of nodesOf(parseJavaScript(code))) {
    if (ts.isBinaryExpression(node) && misread.has(node.operatorToken.getStart() + 1)) {
      text.appendRight(node.getStart(), "(").appendLeft(node.end, ")");
    }
  }
  return text.hasChanged() ? parenthesizeComparisons(text.toString()) : code;
}

/**
 * Keeps sloppy-mode code sloppy. A judge's compiler makes its whole file strict, so the code is
 * hidden in a string.
 */
function wrapInFunctionConstructor({ code, wrapperNames }: BundleModule): string {
  const names = wrapperNames.join(", ");
  const lines = code.split("\n").map((line) => `${JSON.stringify(line)},\n`);
  return `Function(${JSON.stringify(names)}, [\n${lines.join("")}].join("\\n")).call(this, ${names});`;
}

/** A module's code, rewritten to mean the same after TypeScript has compiled it. */
export function asTypeScript(module: BundleModule): string {
  const { id, code } = module;
  if (module.isSloppy) return wrapInFunctionConstructor(module);
  const text = parenthesizeComparisons(code);
  const typeScriptNodes = nodesOf(parseTypeScript(text));
  const differing = nodesOf(parseJavaScript(text)).find(
    ({ kind }, i) => kind !== typeScriptNodes[i]?.kind,
  );
  if (!differing) return text;
  const [line] = text.slice(differing.getStart()).split("\n", 1);
  throw commandError(
    `${id}: TypeScript would read this otherwise. Add parentheses, or bundle to a .js file.\n  ${line ?? ""}`,
  );
}
