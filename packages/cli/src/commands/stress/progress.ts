import type { Tally } from "./hunt.js";

export function casesIn({ cases, dropped }: Tally): string {
  const share =
    dropped > 0
      ? `; ${Math.round((100 * dropped) / (cases + dropped))}% of the inputs were dropped by assume`
      : "";
  return `${cases} ${cases === 1 ? "case" : "cases"}${share}`;
}

/** Keeps one line up to date on a terminal. Returns a function that takes it away. */
export function showProgress(tally: Tally): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => undefined;
  const timer = setInterval(() => {
    const { found, shrunk = found, size } = tally;
    const text =
      found === undefined
        ? `size ${size}, ${casesIn(tally)}`
        : `shrinking: ${shrunk ?? 0} of ${found} bytes`;
    stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
  }, 100);
  return () => {
    clearInterval(timer);
    stderr.write("\r\x1b[K");
  };
}
