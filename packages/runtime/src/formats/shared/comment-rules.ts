// The comment rules of the `Commented` that is being read. A mark inside quotes starts no comment,
// so `Csv` and `Json` say here what their quotes are.
import { currentOffset } from "../../reader/position.js";
import { reader } from "../../reader/state.js";
import type { QuoteTracker, QuoteTrackerFactory } from "./quotes.js";

/** A mark of letters, such as `c` or `REM`, starts a comment only as the first word of a line. */
export function isWordMark(mark: string): boolean {
  return /^\p{L}+$/u.test(mark);
}

export class CommentRules {
  /** The offset in the input of the last mark that was taken for text. */
  lastQuotedMark = -1;
  /**
   * The last scan for quotes. The next one continues it, since one string may contain many marks.
   */
  private scan:
    { from: number; to: number; quoting: QuoteTrackerFactory; tracker: QuoteTracker } | undefined;

  constructor(
    readonly marks: readonly string[],
    public quoting: QuoteTrackerFactory | undefined,
  ) {}

  /**
   * Whether quotes are open at the end of the buffer, where the filter has found a mark. Only
   * unread bytes count, since a quote in consumed input was either closed or plain text.
   */
  isMarkQuoted(): boolean {
    const { quoting } = this;
    if (!quoting) return false;
    if (this.scan?.from !== currentOffset() || this.scan.quoting !== quoting) {
      this.scan = { from: currentOffset(), to: currentOffset(), quoting, tracker: quoting() };
    }
    const { scan } = this;
    const { bytes, dropped, end } = reader;
    let isQuoted = false;
    for (; scan.to < dropped + end; scan.to++) {
      isQuoted = scan.tracker.feed(bytes[scan.to - dropped]);
    }
    if (isQuoted) this.lastQuotedMark = scan.to;
    return isQuoted;
  }
}

/** `rules` is `undefined` outside any `Commented`. */
export const activeComments = { rules: undefined as CommentRules | undefined };

/**
 * Runs `read` with `quoting` deciding which marks are inside quotes. Has no effect outside a
 * `Commented`.
 */
export function withQuoting<T>(quoting: QuoteTrackerFactory | undefined, read: () => T): T {
  const { rules } = activeComments;
  if (!rules) return read();
  const outer = rules.quoting;
  rules.quoting = quoting;
  try {
    return read();
  } finally {
    rules.quoting = outer;
  }
}
