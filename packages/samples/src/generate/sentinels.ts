// The text of a sentinel, and the items that must not be taken for it.
import {
  leadingSeparator,
  type Literal,
  sentinelFields,
  type Shape,
} from "#transformer/without-compiler";

export interface Sentinel {
  readonly text: string;
  /** Whether an item with this text could be the sentinel, or be its start with what follows. */
  readonly resembles: (text: string) => boolean;
}

/** The same for all the spellings of one number or boolean. */
function meaningOf(word: string): string | number {
  if (word === "true" || word === "false") return Number(word === "true");
  return Number.isNaN(Number(word)) ? word : Number(word);
}

export function sentinelOf(values: readonly Literal[], item: Shape): Sentinel {
  const separator = leadingSeparator(item);
  const text = sentinelFields(values, item, separator)
    .map((each) => (typeof each === "object" ? each.value.toString(each.base) : String(each)))
    .join(separator ?? " ");
  const wordsOf = (all: string): (string | number)[] =>
    all
      .replaceAll(separator ?? " ", " ")
      .trim()
      .split(/\s+/)
      .map(meaningOf);
  const own = wordsOf(text);
  return {
    text,
    resembles: (other) =>
      other.trim() === ""
        ? text === ""
        : text !== "" &&
          wordsOf(other)
            .slice(0, own.length)
            .every((word, i) => word === own[i]),
  };
}
