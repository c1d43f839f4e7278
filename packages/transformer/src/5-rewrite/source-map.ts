import { SourceMap, type default as MagicString } from "magic-string";
import { helpersOf } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { languageOf } from "./rewrite-text.js";

/** The source map of a file's rewritten text, in which each helper maps to its marker's call. */
export function sourceMapOf(
  text: MagicString,
  { file, expansions }: Plan,
  sourcePath: string,
): SourceMap {
  const map = text.generateDecodedMap({
    source: sourcePath,
    includeContent: true,
    hires: "boundary",
  });
  // The helpers end the text, each after a blank line, so their lines are counted from the end.
  let end = text.toString().split("\n").length - 1;
  while (map.mappings.length < end) map.mappings.push([]);
  for (const { call, helper } of helpersOf(expansions).reverse()) {
    const { line, character } = file.getLineAndCharacterOfPosition(call.getStart());
    const start = end - helper.render(languageOf(file)).split("\n").length;
    map.mappings.fill([[0, 0, line, character]], start, end);
    end = start - 1;
  }
  return new SourceMap(map);
}
