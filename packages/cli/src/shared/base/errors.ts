/** Ends a command with a message and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** 1 for a fault in the input, 2 for a wrong call. */
    readonly status: 1 | 2 = 1,
  ) {
    super(message);
    // From a loader it reaches Node itself, which prints this.
    this.stack = message;
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(`error: ${message}`, 2);
}

export function commandError(message: string): CommandError {
  return new CommandError(`error: ${message}`);
}

/** Shows a failure or a system's error, and gives the exit status. Anything else is our fault, and is thrown on. */
export function reportError(error: unknown): 1 | 2 {
  if (error instanceof CommandError) {
    console.error(error.message);
    return error.status;
  }
  if (!(error instanceof Error && "syscall" in error)) throw error;
  console.error(`error: ${error.message}`);
  return 1;
}
