// A type for a whole input, as the members of a record whose types are already TypeScript.

export interface Member {
  /** An identifier, or a string literal with its quotes. */
  readonly name: string;
  /** The name of its variable, if that is not `name`. */
  readonly variable?: string;
  readonly type: string;
  readonly isOptional?: boolean;
  /** Set if a starter program is to loop over this member. */
  readonly item?: Item;
}

/** How a loop names each item of a list: by its members, by the labels of its tuple, or as a whole. */
export interface Item {
  readonly form: "record" | "tuple" | "whole";
  readonly names: readonly string[];
}

export interface Declarations {
  readonly members: readonly Member[];
  /** The declarations of the type aliases that the members refer to. */
  readonly aliases: readonly string[];
  /** The lines of a comment on what the samples leave in doubt, or what is not read. */
  readonly notes?: readonly string[] | undefined;
}

/** A type that may read the samples. */
export interface Candidate extends Declarations {
  /** If set, the members describe one record of a `$table`, which is called with these options. */
  readonly table?: { readonly options: string; readonly needsDecimalComma?: boolean };
  /** If set, `$lines` can read the input with this type for a line, and must find so many that are no strings. */
  readonly log?: { readonly lineType: string; readonly minEntries: number } | undefined;
  /** Whether the next candidate in the ranking costs nearly as little. */
  readonly hasCloseRunnerUp?: boolean;
}

/** A longer declaration is broken into lines. */
export const PRINT_WIDTH = 100;

export function declareRecord(alias: string, members: readonly Member[]): string {
  const texts = members.map(
    ({ name, type, isOptional }) => `${name}${isOptional ? "?" : ""}: ${type}`,
  );
  const oneLine = `type ${alias} = { ${texts.join("; ")} };`;
  return oneLine.length <= PRINT_WIDTH
    ? oneLine
    : `type ${alias} = {\n${texts.map((text) => `  ${text};\n`).join("")}};`;
}
