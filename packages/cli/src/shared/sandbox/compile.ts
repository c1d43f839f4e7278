import { relative } from "node:path";
import ts from "typescript";
import { CheckedSources } from "../compile/checked-sources.js";
import { compile } from "../compile/compile.js";
import { FEED, type Program } from "./messages.js";

/** With `isFed`, each marker asks for its text before it reads. */
export function compileForSandbox(path: string, isFed: boolean): Program {
  const markers: Program["markers"][number][] = [];
  const tap = (use: Omit<Program["markers"][number], "place">, node: ts.Node): string => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const place = `${relative(".", file.fileName)}:${line + 1}:${character + 1}`;
    return `${FEED}(${markers.push({ ...use, place }) - 1})`;
  };
  return {
    modules: compile(path, "commonjs", new CheckedSources(ts.sys, {}), isFed ? { tap } : {}),
    markers,
  };
}
