export interface TableOptions {
  /**
   * The separator of cells; `" "` for runs of blanks. By default it is detected from the header.
   */
  separator?: string | undefined;
  /** Rows that start with this text are skipped. */
  comment?: string | undefined;
  /** Words that count as an empty cell, such as `"NA"`. */
  missing?: readonly string[] | undefined;
}
