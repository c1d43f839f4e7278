// The rules of JavaScript's identifiers, for all code that writes JavaScript.

/** The names that no variable of a module can have. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  (
    "arguments await break case catch class const continue debugger default delete do else enum eval " +
    "export extends false finally for function if implements import in instanceof interface let new " +
    "null package private protected public return static super switch this throw true try typeof " +
    "undefined var void while with yield"
  ).split(" "),
);

/** ASCII only, since the target of the generated code may know an older Unicode. */
export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/** The first of `hint`, `hint2`, `hint3`... that is neither taken nor reserved. */
export function freshName(hint: string, isTaken: (name: string) => boolean): string {
  let name = hint;
  for (let n = 2; isTaken(name) || RESERVED_WORDS.has(name); n++) name = `${hint}${n}`;
  return name;
}
