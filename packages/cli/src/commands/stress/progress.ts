export interface Progress {
  /** The inputs that were tested, not counting those that were discarded. */
  cases: number;
  /** The inputs that an `assume` rejected. */
  failedAssumptions: number;
  /** The size of the latest input. */
  size: number;
  /** The length of the input that first failed, in characters. */
  foundLength?: number;
  /** The length of the smallest failing input so far. */
  shrunkLength?: number;
}

export function describeCases({ cases, failedAssumptions }: Progress): string {
  const percent = Math.round((100 * failedAssumptions) / (cases + failedAssumptions));
  const share = failedAssumptions > 0 ? `; ${percent}% of the inputs were dropped by assume` : "";
  return `${cases} ${cases === 1 ? "case" : "cases"}${share}`;
}

/** Keeps one line up to date on a terminal. Returns a function that takes it away. */
export function showProgress(progress: Progress): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => undefined;
  const timer = setInterval(() => {
    const { foundLength, shrunkLength = foundLength, size } = progress;
    const text =
      foundLength === undefined
        ? `size ${size}, ${describeCases(progress)}`
        : `shrinking: ${shrunkLength ?? 0} of ${foundLength} bytes`;
    stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
  }, 100);
  return () => {
    clearInterval(timer);
    stderr.write("\r\x1b[K");
  };
}
