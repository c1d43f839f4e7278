export interface TableOptions {
  /**
   * The separator of cells; `" "` for runs of blanks. By default it is detected from the header.
   */
  separator?: string | undefined;
  /** Rows that start with this text are skipped. */
  comment?: string | undefined;
  /** Words that count as an empty cell, such as `"NA"`. */
  missing?: readonly string[] | undefined;
  /**
   * A tag such as `"de-DE"`. It gives the marks in numbers, the order of day and month, and the
   * names of months.
   */
  locale?: string | undefined;
  /** The table ends at the row whose first filled cell is exactly this, such as `"Total"`. */
  until?: string | undefined;
  /** With `false`, quotes are text, as in most TSV. */
  quote?: boolean | undefined;
}
