import { completionsOf } from "../shape/completions.js";
import type { Layout } from "../shape/layout.js";
import { code, join, literal, objectLiteral, property } from "./builders.js";
import type { Code } from "./code.js";

/** The argument that tells a prompt what Tab completes, if the type has any such word. */
export function emitCompletions(shape: Layout): Code | undefined {
  const all = completionsOf(shape);
  const starts = all.flatMap(({ at, repeats, words }) => (at === 0 && !repeats ? words : []));
  const later = all
    .filter(({ at, repeats }) => at > 0 || repeats)
    .map(({ at, repeats, tag, words }) =>
      objectLiteral([
        ...(tag === undefined ? [] : [property("tag", literal(tag))]),
        property(repeats ? "from" : "at", literal(at)),
        property("words", code`[${join(words)}]`),
      ]),
    );
  return all.length > 0 ? code`[${join([...new Set(starts), ...later])}]` : undefined;
}
