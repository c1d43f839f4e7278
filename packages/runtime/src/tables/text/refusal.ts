/** Why some text of a table is not read, as the parts of an error's message. */
export interface Refusal {
  readonly expected: string;
  readonly hint?: string | undefined;
  /** The text may be of another type altogether, so a union's own error says more. */
  readonly mayBeOtherType?: true;
}
