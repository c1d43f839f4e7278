// windows-949 is EUC-KR and the 8,822 syllables that it lacks, in Unicode's order, at the pairs of
// bytes that it leaves free. Node's decoder has EUC-KR alone, so the rest is worked out from that.
import { textDecoder } from "../node/index.js";
import type { Decoder } from "./legacy.js";

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The character of each pair of bytes. */
function makeTable(): Map<string, string> {
  const table = new Map([
    ["\xa2\xe6", "€"],
    ["\xa2\xe7", "®"],
  ]);
  const eucKr = textDecoder("euc-kr");
  const high = range(0xa1, 0xfe);
  for (const lead of high) {
    for (const trail of high) {
      const character = eucKr.decode(Uint8Array.of(lead, trail));
      if (!character.includes("\ufffd")) table.set(String.fromCharCode(lead, trail), character);
    }
  }

  const known = new Set(table.values());
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const free = range(0x81, 0xc6).flatMap((lead) =>
    trails
      .filter((trail) => lead < 0xa1 || trail < 0xa1)
      .map((trail) => String.fromCharCode(lead, trail)),
  );
  range(0xac00, 0xd7a3)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !known.has(syllable))
    .forEach((syllable, i) => table.set(free[i], syllable));
  return table;
}

let table: Map<string, string> | undefined;

export function koreanDecoder(): Decoder {
  let held = "";
  return (chunk) => {
    const bytes = held + chunk.toString("latin1");
    held = "";
    return bytes.replace(/[\x80-\xff][A-Za-z\x81-\xfe]?/g, (pair, at: number) => {
      const isIncomplete = at === bytes.length - 1 && chunk.length > 0;
      if (!isIncomplete) return (table ??= makeTable()).get(pair) ?? "\ufffd";
      held = pair;
      return "";
    });
  };
}
