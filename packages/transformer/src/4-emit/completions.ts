import { completionsOf } from "../shape/completions.js";
import type { Shape } from "../shape/shape.js";
import { code, property, join, literal, objectLiteral, type Code } from "./code.js";

/** The argument that tells a prompt what Tab completes, if the type has any such word. */
export function emitCompletions(shape: Shape): Code | undefined {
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
