const COMMON_SEPARATORS = [";", "\t", "|", ","];

/** The likely cause of an error in a line that is cut at `separator`, if that is not in it. */
export function separatorHint(separator: string, line: string): string | undefined {
  const other = COMMON_SEPARATORS.find((each) => line.includes(each));
  if (other === undefined || line.includes(separator)) return undefined;
  return `The separator is ${JSON.stringify(separator)}, but this line has ${JSON.stringify(other)} instead.`;
}

export function splitHint(separator: string, line: string): string | undefined {
  const isQuoted = line.split(separator).some((piece) => /^\s*"/.test(piece));
  return separatorHint(separator, line) ?? (isQuoted ? "For quotes, use Csv." : undefined);
}
