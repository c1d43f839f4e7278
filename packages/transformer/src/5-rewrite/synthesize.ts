import type ts from "typescript";
import type { Code } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";

const SYNTHETIC_RANGE = { pos: -1, end: -1 };

/** With an index appended, stands for a marker's argument until the user's node replaces it. */
const PLACEHOLDER_PREFIX = "$inputlnArgument";

export function placeholderIndex(name: string): number | undefined {
  return name.startsWith(PLACEHOLDER_PREFIX)
    ? Number(name.slice(PLACEHOLDER_PREFIX.length))
    : undefined;
}

/**
 * Parses generated statements into synthesized nodes. These have no text range, so the printer does
 * not look for their text or comments in the user's source file.
 */
export function synthesize(ts: TypeScript, statements: readonly Code[]): readonly ts.Statement[] {
  const text = statements
    .map((each) => each.render("js", (index) => `${PLACEHOLDER_PREFIX}${index}`))
    .join("\n");
  const file = ts.createSourceFile("expansion.ts", text, ts.ScriptTarget.Latest);
  const detachAll = (list: ts.NodeArray<ts.Node>): void => {
    ts.setTextRange(list, SYNTHETIC_RANGE).forEach(detach);
  };
  const detach = (node: ts.Node): void => {
    ts.forEachChild(node, detach, detachAll);
    (ts.setTextRange(node, SYNTHETIC_RANGE) as { flags: ts.NodeFlags }).flags |=
      ts.NodeFlags.Synthesized;
  };
  file.statements.forEach(detach);
  return file.statements;
}
