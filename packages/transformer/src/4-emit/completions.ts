import { completionsOf } from "../shape/completions.js";
import type { Shape } from "../shape/shape.js";
import { code, entry, join, literal, objectOf, type Code } from "./code.js";

/** The argument that tells a prompt what Tab completes, if the type has any such word. */
export function emitCompletions(shape: Shape): Code | undefined {
  const all = completionsOf(shape);
  const starts = all.flatMap(({ at, repeats, words }) => (at === 0 && !repeats ? words : []));
  const later = all
    .filter(({ at, repeats }) => at > 0 || repeats)
    .map(({ at, repeats, tag, words }) =>
      objectOf([
        ...(tag === undefined ? [] : [entry("tag", literal(tag))]),
        entry(repeats ? "from" : "at", literal(at)),
        entry("words", code`[${join(words)}]`),
      ]),
    );
  return all.length > 0 ? code`[${join([...new Set(starts), ...later])}]` : undefined;
}
