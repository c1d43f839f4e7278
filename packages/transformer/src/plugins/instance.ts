import { createRequire } from "node:module";
import { resolve } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";

/**
 * The TypeScript that made a file, for a host that does not pass it. Another version would take
 * its nodes for others, so each candidate is checked against the file.
 */
export function instanceFor(file: ts.SourceFile): TypeScript {
  for (const place of [file.fileName, "index.js", __filename]) {
    let candidate: Partial<TypeScript>;
    try {
      candidate = createRequire(resolve(place))("typescript") as Partial<TypeScript>;
    } catch {
      continue;
    }
    if (candidate.SyntaxKind?.SourceFile === file.kind) return candidate as TypeScript;
  }
  throw new Error(
    "inputln cannot find the TypeScript that is compiling. Pass it: createTransformer(program, { ts })",
  );
}
