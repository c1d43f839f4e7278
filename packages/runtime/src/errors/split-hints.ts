const COMMON_SEPARATORS = [";", "\t", "|", ","];

/** The likely cause of an error in a line that is cut at `separator`. */
export function splitHint(separator: string, line: string): string | undefined {
  const other = COMMON_SEPARATORS.find((each) => line.includes(each));
  if (other !== undefined && !line.includes(separator)) {
    const [wanted, found] = [separator, other].map((each) => JSON.stringify(each));
    return `The separator is ${wanted}, but this line has ${found} instead.`;
  }
  const isQuoted = line.split(separator).some((piece) => piece.trimStart().startsWith('"'));
  return isQuoted
    ? "Split has no rules for quotes: they are text, and hide no separator."
    : undefined;
}
