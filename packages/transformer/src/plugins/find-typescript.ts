import { createRequire } from "node:module";
import { resolve } from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";

/**
 * The `typescript` module that parsed a file, for a host that does not pass it. Another version
 * would misread the kinds of the nodes, so each module that resolves is checked against the file's
 * kind.
 */
export function findTypeScriptFor(file: ts.SourceFile): TypeScript {
  for (const importer of [file.fileName, "index.js", __filename]) {
    let candidate: Partial<TypeScript>;
    try {
      candidate = createRequire(resolve(importer))("typescript") as Partial<TypeScript>;
    } catch {
      continue;
    }
    if (candidate.SyntaxKind?.SourceFile === file.kind) return candidate as TypeScript;
  }
  throw new Error(
    "inputln cannot find the TypeScript that is compiling. Pass it: createTransformer(program, { ts })",
  );
}
