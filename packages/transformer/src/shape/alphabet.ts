// The alphabet of a `Word` or a `Chars`, such as "a-z0-9_".

/** Each range, such as `a-z`, and each lone character. A `-` that is first or last is a character. */
export function splitAlphabet(alphabet: string): string[] {
  return alphabet.match(/.-.|./gsu) ?? [];
}

export function codePointRanges(alphabet: string): [first: number, last: number][] {
  return splitAlphabet(alphabet).map((range) => {
    const codePoints = Array.from(range, (each) => each.codePointAt(0) ?? 0);
    return [codePoints[0] ?? 0, codePoints.at(-1) ?? 0];
  });
}
