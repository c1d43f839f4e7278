export interface TableOptions {
  /** What stands between cells; `" "` for runs of blanks. By default, whatever makes the header. */
  separator?: string | undefined;
  /** Rows that start with this are passed over. */
  comment?: string | undefined;
  /** Words that count as an empty cell, such as `"NA"`. */
  missing?: readonly string[] | undefined;
}
