/** All that a link holds, and that survives a reload. */
export interface Work {
  readonly source: string;
  readonly input: string;
  /** Input is typed at the prompts, and not taken from the box. */
  readonly isTyped: boolean;
}

/** Throws if the text is not the JSON of one. */
export function parseWork(json: string): Work {
  const { source, input, isTyped } = JSON.parse(json) as Partial<Record<keyof Work, unknown>>;
  if (typeof source !== "string" || typeof input !== "string") {
    throw new TypeError("Not the playground's data");
  }
  return { source, input, isTyped: isTyped === true };
}
