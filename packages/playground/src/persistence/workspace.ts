/** The user's work: all that a link holds, and that survives a reload. These keys are the stored format, v1. */
export interface Workspace {
  readonly source: string;
  readonly input: string;
  /** Whether input is typed at each prompt, and not taken from the input box. */
  readonly isTyped: boolean;
}

/** Throws if the text is not the JSON of a workspace. */
export function parseWorkspace(json: string): Workspace {
  const { source, input, isTyped } = JSON.parse(json) as Partial<Record<keyof Workspace, unknown>>;
  if (typeof source !== "string" || typeof input !== "string") {
    throw new TypeError("Not the playground's data");
  }
  return { source, input, isTyped: isTyped === true };
}
