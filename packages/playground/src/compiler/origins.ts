// Which parts of an expansion each marker became.
import { decode } from "@jridgewell/sourcemap-codec";
import { helpersOf, isOfCall, type Plan } from "inputln/in-browser";
import ts from "typescript";

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Origin {
  readonly marker: Span;
  readonly code: readonly Span[];
}

/** Each stretch of the output, with the position in the source that it came from. */
function stretchesOf(
  source: ts.SourceFile,
  output: ts.SourceFile,
  mappings: string,
): (Span & { origin: number })[] {
  const [sourceLines, outputLines] = [source.getLineStarts(), output.getLineStarts()];
  const starts = decode(mappings).flatMap((segments, line) =>
    segments.map(([column, , sourceLine = 0, sourceColumn = 0]) => ({
      from: (outputLines[line] ?? 0) + column,
      origin: (sourceLines[sourceLine] ?? 0) + sourceColumn,
    })),
  );
  return starts.map((start, i) => ({ ...start, to: starts[i + 1]?.from ?? start.from }));
}

export function originsOf(plan: Plan, text: string, mappings: string): Origin[] {
  const output = ts.createSourceFile("output.ts", text, ts.ScriptTarget.Latest);
  const helpers = helpersOf(plan.expansions);
  // The generated functions are the last in the file, in this same order.
  const all = output.statements.filter(ts.isFunctionDeclaration);
  const functions = all
    .slice(all.length - helpers.length)
    .map((node) => ({ from: node.getStart(output), to: node.end }));
  const ownEnd = functions[0]?.from ?? text.length;
  const stretches = stretchesOf(plan.file, output, mappings).filter(({ to }) => to <= ownEnd);

  return plan.expansions.filter(isOfCall).map(({ node }) => {
    const marker = { from: node.getStart(), to: node.end };
    const own = stretches.filter(({ origin }) => origin >= marker.from && origin < marker.to);
    const [first, last] = [own[0], own.at(-1)];
    const inPlace = first && last ? [{ from: first.from, to: last.to }] : [];
    return {
      marker,
      code: [...inPlace, ...functions.filter((_, i) => helpers[i]?.call === node)],
    };
  });
}
