const COMMON_SEPARATORS = [";", "\t", "|", ","];

/** A hint for a line that lacks `separator`, but has another common one. */
export function separatorHint(separator: string, line: string): string | undefined {
  const other = COMMON_SEPARATORS.find((each) => line.includes(each));
  if (other === undefined || line.includes(separator)) return undefined;
  return `The separator is ${JSON.stringify(separator)}, but this line has ${JSON.stringify(other)} instead.`;
}

export function splitHint(separator: string, line: string): string | undefined {
  const isQuoted = line.split(separator).some((piece) => /^\s*"/.test(piece));
  return separatorHint(separator, line) ?? (isQuoted ? "For quotes, use Csv." : undefined);
}
