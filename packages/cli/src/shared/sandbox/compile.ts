import { relative } from "node:path";
import ts from "typescript";
import type { MarkerUse } from "#transformer/without-compiler";
import { CheckedSources } from "../compile/checked-sources.js";
import { compile } from "../compile/compile.js";
import { MARKER_HOOK, type LocatedMarker, type SandboxProgram } from "./messages.js";

/**
 * With `generatesInput`, each marker is wrapped in a call of `MARKER_HOOK`, which generates its
 * text before it reads.
 */
export function compileForSandbox(path: string, generatesInput: boolean): SandboxProgram {
  const markers: LocatedMarker[] = [];
  const tap = (use: MarkerUse, node: ts.Node): string => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const location = `${relative(".", file.fileName)}:${line + 1}:${character + 1}`;
    return `${MARKER_HOOK}(${markers.push({ ...use, location }) - 1})`;
  };
  return {
    modules: compile(
      path,
      "commonjs",
      new CheckedSources(ts.sys, {}),
      generatesInput ? { tap } : {},
    ),
    markers,
  };
}
