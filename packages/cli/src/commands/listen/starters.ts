// Writes the starter program for a new problem's folder.
import ts from "typescript";
import { findInvalidSample, importLine, importsOf, infer, printReads } from "#samples/infer";
import { loadInMemory } from "../../shared/compile/in-memory.js";
import { READ_PLACEHOLDER } from "./template.js";

export interface StarterRequest {
  readonly samples: readonly string[];
  readonly isInteractive: boolean;
  readonly template: string | undefined;
  /** The lines of a comment for the top of the file. */
  readonly comments: readonly string[];
}

interface ReadingCode {
  readonly imports: readonly string[];
  readonly code: string;
}

function readingCodeFor({ samples, isInteractive, template }: StarterRequest): ReadingCode {
  const usable = samples.filter((text) => !findInvalidSample([text]));
  if (!isInteractive && usable.length > 0 && !findInvalidSample(usable)) {
    const inferred = infer(usable, { load: loadInMemory, needsInput: true });
    return {
      imports: importsOf(inferred.best),
      code: printReads(inferred, template === undefined),
    };
  }
  const comment = isInteractive
    ? "This problem is interactive: read each reply when it is due. println is sent before each read."
    : "No sample shows what the input is like.";
  return {
    imports: ["$read", "println", "type int"],
    code: `// ${comment}\nprintln($read<int>());`,
  };
}

function importedNames(template: string): string[] {
  const { statements } = ts.createSourceFile("main.ts", template, ts.ScriptTarget.Latest);
  return statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings)
      ? bindings.elements.map(({ name }) => name.text)
      : [];
  });
}

export function starterFor(order: StarterRequest): string {
  const { template = "\n// inputln: read\n" } = order;
  const { imports, code } = readingCodeFor(order);
  const lineEnd = template.includes("\r\n") ? "\r\n" : "\n";
  const known = importedNames(template);
  const missing = imports.filter((each) => !known.includes(each.replace("type ", "")));
  const header = [
    ...order.comments.map((line) => `// ${line}`),
    // The blank line keeps the comment from being taken for that of the first statement.
    ...(order.comments.length > 0 ? [""] : []),
    ...(missing.length > 0 ? [importLine(missing)] : []),
  ];
  return template
    .replace(READ_PLACEHOLDER, (_, indent: string) =>
      code.replace(/^(?=.)/gm, indent).replaceAll("\n", lineEnd),
    )
    .replace(/^(#!.*\r?\n)?/, (shebang) => shebang + header.map((line) => line + lineEnd).join(""));
}
