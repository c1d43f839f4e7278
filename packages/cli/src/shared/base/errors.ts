/** Ends a command with a message and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** The exit status: 1 for a problem with the user's files, 2 for wrong usage. */
    readonly status: 1 | 2 = 1,
  ) {
    super(message);
    // An error that is thrown in a module loader reaches Node itself, which prints the stack.
    this.stack = message;
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(`error: ${message}`, 2);
}

export function commandError(message: string): CommandError {
  return new CommandError(`error: ${message}`);
}

/**
 * Prints a `CommandError` or a system error, and returns the exit status. Any other error is a bug,
 * and is rethrown.
 */
export function reportError(error: unknown): 1 | 2 {
  if (error instanceof CommandError) {
    console.error(error.message);
    return error.status;
  }
  if (!(error instanceof Error && "syscall" in error)) throw error;
  console.error(`error: ${error.message}`);
  return 1;
}
