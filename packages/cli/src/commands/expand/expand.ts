import { relative } from "node:path";
import ts from "typescript";
import { emitFile, languageOf, rewriteText } from "#transformer";
import { reportDiagnostics } from "../../shared/compile/diagnostics.js";
import { commandError, usageError } from "../../shared/base/errors.js";
import { openSource } from "../../shared/compile/projects.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { colorsFor, printResult } from "../../shared/base/terminal.js";
import { changesIn, importedDefinitions, renderDiff } from "./changes.js";
import { highlight } from "./highlight.js";
import { expandProject } from "./out-dir.js";

export interface ExpandOptions {
  readonly diff?: boolean;
  readonly js?: boolean;
  readonly line?: number;
  readonly outDir?: string;
}

export function expand(file: string | undefined, { diff, js, line, outDir }: ExpandOptions): void {
  if (outDir !== undefined) {
    expandProject(file, outDir);
    return;
  }
  if (file === undefined) throw usageError("name a file to expand, or give --out-dir");
  const { project, file: entry } = openSource(resolveSourcePath(file));
  reportDiagnostics(project.markerDiagnostics(entry));
  const plan = project.plan(entry);
  const colors = colorsFor(process.stdout);

  if (!diff && line === undefined) {
    printResult(
      highlight(
        js && languageOf(entry) === "ts"
          ? emitFile(project, entry).code
          : rewriteText(ts, plan).toString(),
        colors,
      ),
    );
    return;
  }
  const language = js ? "js" : languageOf(entry);
  const all = changesIn(plan, language);
  const changes = all.filter(
    ({ firstLine, lastLine }) => line === undefined || (firstLine <= line && line <= lastLine),
  );
  if (all.length === 0 && line === undefined) console.error(`${file} has no markers.`);
  if (changes.length === 0 && line !== undefined) {
    const others =
      all.length > 0 ? ` Lines with one: ${all.map(({ firstLine }) => firstLine).join(", ")}.` : "";
    throw commandError(`line ${line} of ${file} has no marker.${others}`);
  }
  const fileName = relative(".", entry.fileName);
  const shown = [
    ...(line === undefined ? importedDefinitions(project, plan, language) : []),
    ...changes.map((change) => ({ fileName, change })),
  ];
  printResult(
    shown
      .map((each) =>
        diff
          ? renderDiff(each.fileName, each.change, colors)
          : `${highlight(each.change.after, colors)}\n`,
      )
      .join("\n"),
  );
}
