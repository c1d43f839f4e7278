// A sample as the search sees it: of a large one, it types only lines and words that stand for the rest.
import { formOf, representatives, wordsOf, type Line } from "./lines.js";

export interface Sample {
  readonly lines: readonly Line[];
  /** The indexes of the first and the last line of each form. */
  readonly rare: ReadonlySet<number>;
  readonly hasBlanks: boolean;
}

const MOST_SHOWN = 100;
const MOST_FORMS = 300;

/** Its `count` stays that of all the words. A first word that counts the others still does. */
function abridged(line: Line): Line {
  if (line.count <= 4 * MOST_SHOWN || /^\s*[[{]/.test(line.text)) return line;
  const [first = "", ...others] = wordsOf(line.text);
  const kept = representatives(others, formOf);
  return {
    ...line,
    text: [first === String(others.length) ? kept.length : first, ...kept].join(" "),
  };
}

export function sampleOf(lines: readonly Line[]): Sample {
  const ends = new Map<number, [first: number, last: number]>();
  lines.forEach(({ form, isAfterBlank }, i) => {
    const key = 2 * form + Number(isAfterBlank);
    const known = ends.get(key);
    if (known) known[1] = i;
    else if (ends.size < MOST_FORMS) ends.set(key, [i, i]);
  });
  return {
    lines: lines.map(abridged),
    rare: new Set([...ends.values()].flat()),
    hasBlanks: lines.some(({ isAfterBlank }) => isAfterBlank),
  };
}

/** The lines that stand for `count` from `at` on. Once `seen` others of their step are known, only rare ones do. */
export function shownOf({ lines, rare }: Sample, at: number, count: number, seen: number): Line[] {
  const plain = seen < MOST_SHOWN ? Math.min(count, MOST_SHOWN) : 0;
  const shown = lines.slice(at, at + plain);
  if (count - plain > rare.size) {
    for (const i of rare) if (i >= at + plain && i < at + count) shown.push(lines[i] as Line);
  } else {
    for (let i = at + plain; i < at + count; i++) if (rare.has(i)) shown.push(lines[i] as Line);
  }
  return shown;
}
