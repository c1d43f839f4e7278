// Maps each marker in the source to the code that it expanded to, so that the page can highlight both.
import { decode } from "@jridgewell/sourcemap-codec";
import { helpersOf, isOfCall, type Plan } from "inputln/in-browser";
import ts from "typescript";

/** A range of offsets in a text, as CodeMirror writes one. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface MarkerMapping {
  /** The marker's call in the source. */
  readonly marker: Span;
  /** In the output, the code that replaced the call, and then its helper functions. */
  readonly code: readonly Span[];
}

/** Returns each segment of a source map as a span of the output, with the offset in the source that it came from. */
function decodeSegments(
  source: ts.SourceFile,
  output: ts.SourceFile,
  mappings: string,
): (Span & { sourceOffset: number })[] {
  const [sourceLines, outputLines] = [source.getLineStarts(), output.getLineStarts()];
  const starts = decode(mappings).flatMap((segments, line) =>
    segments.map(([column, , sourceLine = 0, sourceColumn = 0]) => ({
      from: (outputLines[line] ?? 0) + column,
      sourceOffset: (sourceLines[sourceLine] ?? 0) + sourceColumn,
    })),
  );
  return starts.map((start, i) => ({ ...start, to: starts[i + 1]?.from ?? start.from }));
}

export function mapMarkers(plan: Plan, text: string, mappings: string): MarkerMapping[] {
  const output = ts.createSourceFile("output.ts", text, ts.ScriptTarget.Latest);
  const helpers = helpersOf(plan.expansions);
  // The helper functions are emitted at the end of the file, in the order of `helpers`.
  const declarations = output.statements.filter(ts.isFunctionDeclaration);
  const functions = declarations
    .slice(declarations.length - helpers.length)
    .map((node) => ({ from: node.getStart(output), to: node.end }));
  const userCodeEnd = functions[0]?.from ?? text.length;
  const segments = decodeSegments(plan.file, output, mappings).filter(
    ({ to }) => to <= userCodeEnd,
  );

  return plan.expansions.filter(isOfCall).map(({ node }) => {
    const marker = { from: node.getStart(), to: node.end };
    const markerSegments = segments.filter(
      ({ sourceOffset }) => sourceOffset >= marker.from && sourceOffset < marker.to,
    );
    const [first, last] = [markerSegments[0], markerSegments.at(-1)];
    const callSite = first && last ? [{ from: first.from, to: last.to }] : [];
    return {
      marker,
      code: [...callSite, ...functions.filter((_, i) => helpers[i]?.call === node)],
    };
  });
}
