import type { Completions } from "../../types/terminal.js";

export interface Completion {
  /** The end of the typed text that the words would replace. */
  readonly prefix: string;
  readonly words: readonly string[];
  /** The longest common prefix of the words. */
  readonly common: string;
}

/**
 * The words that start with `prefix`. As in the reader, letter case is ignored only if none matches
 * exactly.
 */
function matching(words: readonly string[], prefix: string): Completion {
  const exact = words.filter((word) => word.startsWith(prefix));
  const loose = words.filter((word) => word.toLowerCase().startsWith(prefix.toLowerCase()));
  const found = [...new Set(exact.length > 0 ? exact : loose)];
  const letters = [...(found[0] ?? "")];
  while (!found.every((word) => word.startsWith(letters.join("")))) letters.pop();
  return { prefix, words: found, common: letters.join("") };
}

/** The completions of `typed`, the text before the cursor. */
export function complete(typed: string, completions: Completions): Completion {
  const line = typed.trimStart();
  const starts = matching(
    completions.filter((each) => typeof each === "string"),
    line,
  );
  if (starts.words.length > 0) return starts;
  const fields = line.split(/[ \t]+/);
  const index = fields.length - 1;
  const later = completions.flatMap((each) => {
    if (typeof each === "string") return [];
    const { at, from = Infinity, tag = fields[0], words } = each;
    return (index === at || index >= from) && tag.toLowerCase() === fields[0].toLowerCase()
      ? words
      : [];
  });
  return matching(later, fields[index]);
}
