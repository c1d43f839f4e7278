/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */

/**
 * Tells the transformer how to read a type. It has no members, so it never gets in the way of an
 * assignment. It is exported only so that declaration files can name it.
 */
export interface ReadAs<_Name extends string, _First = never, _Second = never> {}

/** The transformer knows this package's declarations by this name, wherever it is installed. */
export type InputlnDeclarations = true;
