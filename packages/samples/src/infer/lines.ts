// Cuts a sample into lines, and a line into words: the runs of characters between blanks.

/** A line that is not blank. Blank lines are dropped, and show only as `followsBlankLine`. */
export interface Line {
  /** The line without its trailing blanks. */
  readonly text: string;
  readonly wordCount: number;
  /** See `signatureOf`. */
  readonly signature: number;
  readonly followsBlankLine: boolean;
}

export function wordsOf(text: string): string[] {
  return text.match(/[^ \t]+/g) ?? [];
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Trims only spaces and tabs, as the reader does. */
export function trim(text: string): string {
  return trimEnd(text).replace(/^[ \t]+/, "");
}

const [TAB, SPACE, ZERO, NINE] = [9, 32, 48, 57];
/** A signature counts every character from `@` on as a letter. */
const FIRST_LETTER = 64;

// The bits for the features of a text. Each punctuation mark is hashed to one of the 17 bits from
// `PUNCTUATION` up.
const [LEADING_ZERO, LETTER, TWO_LETTERS, PUNCTUATION] = [1, 2, 4, 8];

/** Counts the words of a text and computes its signature, in one pass since it runs on every line. */
function measure(text: string): { wordCount: number; signature: number } {
  let [wordCount, features, digits, maxDigits, previous] = [0, 0, 0, 0, SPACE];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) === TAB ? SPACE : text.charCodeAt(i);
    if (previous === SPACE && code !== SPACE) wordCount++;
    if (code >= ZERO && code <= NINE) {
      if (digits === 1 && previous === ZERO) features |= LEADING_ZERO;
      maxDigits = Math.max(maxDigits, ++digits);
    } else {
      digits = 0;
      if (code < FIRST_LETTER) features |= PUNCTUATION << (code % 17);
      else features |= previous < FIRST_LETTER ? LETTER : TWO_LETTERS;
    }
    previous = code;
  }
  // The longest number falls in one of five classes: none, one digit, a safe integer, 16 digits
  // (which may be past 2^53), and more.
  const magnitude = maxDigits < 16 ? Math.min(maxDigits, 2) : maxDigits < 17 ? 3 : 4;
  return { wordCount, signature: (features * 10 + Math.min(wordCount, 9)) * 5 + magnitude };
}

/**
 * Hashes the kinds of character in a text, its number of words and the length of its longest number.
 * Texts with one signature probably have one type, so one of them can represent the others.
 */
export function signatureOf(text: string): number {
  return measure(text).signature;
}

export function linesOf(sample: string): Line[] {
  const lines: Line[] = [];
  // A sample with millions of lines has mostly short ones, of few different texts, so equal ones share an object.
  const interned = new Map<string, Line>();
  let followsBlankLine = false;
  for (const text of sample.replace(/\r\n?/g, "\n").split("\n")) {
    const canIntern: boolean = text.length < 4 && !followsBlankLine;
    let line: Line | undefined = canIntern ? interned.get(text) : undefined;
    if (!line) {
      const { wordCount, signature } = measure(text);
      if (wordCount > 0) line = { text: trimEnd(text), wordCount, signature, followsBlankLine };
      if (line && canIntern) interned.set(text, line);
    }
    if (line) lines.push(line);
    followsBlankLine = !line && lines.length > 0;
  }
  return lines;
}
