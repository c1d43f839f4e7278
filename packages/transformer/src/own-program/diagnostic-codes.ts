// The codes of TypeScript's own diagnostics that are treated specially. Each has its message beside it.

/** Unknown compiler option '{0}'. */
export const UNKNOWN_OPTION = 5023;
/** Compiler option '{0}' requires a value of type {1}. */
export const WRONG_OPTION_TYPE = 5024;
/** Unknown compiler option '{0}'. Did you mean '{1}'? */
export const MISSPELT_OPTION = 5025;
/** Argument for '{0}' option must be: {1}. */
export const UNKNOWN_OPTION_VALUE = 6046;

/** File '{0}' not found. */
export const FILE_NOT_FOUND = 6053;
/** Cannot find type definition file for '{0}'. */
export const TYPES_NOT_FOUND = 2688;

/** The 'files' list in config file '{0}' is empty. No inputs were found in config file '{0}'. */
export const NO_INPUTS: readonly number[] = [18002, 18003];
