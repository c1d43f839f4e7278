import { InputError } from "./input-error.js";

export type Attempt<T> = { ok: true; value: T } | { ok: false; error: InputError };

/**
 * Runs `read`, and returns an `InputError` instead of throwing it. Other errors pass through.
 *
 * @example
 * // input: ten
 * attempt(() => $input<int>()); // { ok: false, error: InputError }
 */
export function attempt<T>(read: () => T): Attempt<T> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (error instanceof InputError) return { ok: false, error };
    throw error;
  }
}
