import type { Literal } from "./shape.js";

/** A literal as a message shows it. */
export function spellLiteral(literal: Literal): string {
  return typeof literal === "string" ? JSON.stringify(literal) : String(literal);
}

/** Whether a literal's text is one field: not empty, and with no blank or line end. */
export function isWord(literal: Literal): boolean {
  return /^[^ \t\r\n]+$/.test(String(literal));
}
