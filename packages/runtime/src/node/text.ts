export const Buffer = process.getBuiltinModule("buffer").Buffer;
export type Buffer = globalThis.Buffer;

/**
 * Missing before Node 18.15. A bundle runs there, with `require` in the place of
 * `getBuiltinModule`.
 */
export const isAscii = process.getBuiltinModule("buffer").isAscii as
  ((bytes: Uint8Array) => boolean) | undefined;

/** Avoids the global `TextDecoder`, which Jest's jsdom lacks. */
export function textDecoder(label: string): InstanceType<typeof TextDecoder> {
  return new (process.getBuiltinModule("util").TextDecoder)(label);
}

export function encodingInEnvironment(): string | undefined {
  try {
    return process.env.INPUTLN_ENCODING;
  } catch {
    // Deno throws unless the program has permission to read the environment.
    return undefined;
  }
}
