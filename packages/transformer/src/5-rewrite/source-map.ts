import { SourceMap, type default as MagicString } from "magic-string";
import { helpersOf } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { languageOf } from "./rewrite-text.js";

/** The map of a file's rewritten text, in which each generated function points at its marker. */
export function sourceMapOf(
  text: MagicString,
  { file, expansions }: Plan,
  source: string,
): SourceMap {
  const map = text.generateDecodedMap({ source, includeContent: true, hires: "boundary" });
  // The functions end the text, each between a blank line and a line end.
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
