// A sample as lines, and a few of many texts that stand for them all.

export interface Line {
  /** With no blanks at its end. It is never empty. */
  readonly text: string;
  /** Of its words. */
  readonly count: number;
  readonly form: number;
  readonly isAfterBlank: boolean;
}

export function wordsOf(text: string): string[] {
  return text.match(/[^ \t]+/g) ?? [];
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimEnd(text).replace(/^[ \t]+/, "");
}

/** A text's number of words, and a number that is the same for texts that are likely of one type. */
function measure(text: string): { count: number; form: number } {
  let [count, marks, digits, mostDigits, last] = [0, 0, 0, 0, 32];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) === 9 ? 32 : text.charCodeAt(i);
    if (last === 32 && code !== 32) count++;
    if (code >= 48 && code <= 57) {
      if (digits === 1 && last === 48) marks |= 1;
      mostDigits = Math.max(mostDigits, ++digits);
    } else {
      digits = 0;
      marks |= code < 64 ? 8 << (code % 17) : last < 64 ? 2 : 4;
    }
    last = code;
  }
  const size = mostDigits < 16 ? Math.min(mostDigits, 2) : mostDigits < 17 ? 3 : 4;
  return { count, form: (marks * 10 + Math.min(count, 9)) * 5 + size };
}

export function formOf(text: string): number {
  return measure(text).form;
}

export function linesOf(sample: string): Line[] {
  const lines: Line[] = [];
  const short = new Map<string, Line>();
  let isAfterBlank = false;
  for (const whole of sample.replace(/\r\n?/g, "\n").split("\n")) {
    // Millions of lines are short ones, of which there are few kinds.
    let line: Line | undefined = whole.length < 4 && !isAfterBlank ? short.get(whole) : undefined;
    if (!line) {
      const { count, form } = measure(whole);
      line = count > 0 ? { text: trimEnd(whole), count, form, isAfterBlank } : undefined;
      if (line && whole.length < 4 && !isAfterBlank) short.set(whole, line);
    }
    if (line) lines.push(line);
    isAfterBlank = !line && lines.length > 0;
  }
  return lines;
}

const FIRST = 80;
const MOST = 160;

/** The first ones, and then one of each other form. */
export function representatives<T>(all: readonly T[], form: (each: T) => number): readonly T[] {
  if (all.length <= MOST) return all;
  const seen = new Set<number>();
  return all.filter((each, i) => {
    if (seen.size >= MOST - FIRST && i >= FIRST) return false;
    const { size } = seen;
    return seen.add(form(each)).size > size || i < FIRST;
  });
}
