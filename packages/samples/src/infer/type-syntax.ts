// Writes the small parts of a TypeScript type.

/**
 * Writes a string literal. All text of a sample enters a program through here, so invisible characters
 * and line separators are escaped: they could hide code, or end a comment.
 */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

/** Writes the key of a property. Unlike `isIdentifier`, this rule quotes a name with a `$`, such as `$ref`. */
export function propertyKey(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
}

export function withoutStringLiterals(code: string): string {
  return code.replace(/"(?:[^"\\]|\\.)*"/g, "");
}

/** Writes an array type, with parentheses if the item is a union. */
export function arrayOf(item: string): string {
  // Only a `|` outside all brackets counts, so those are removed from the inside out.
  let topLevel = withoutStringLiterals(item);
  for (let previous = ""; previous !== topLevel;) {
    [previous, topLevel] = [topLevel, topLevel.replace(/[<[{(][^<[{(]*?[>\]})]/g, "")];
  }
  return topLevel.includes("|") ? `(${item})[]` : `${item}[]`;
}
