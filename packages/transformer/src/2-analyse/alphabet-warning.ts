// In ".-|/", the "-" makes a range that takes letters and digits too, which is seldom meant.
import { type Fault, faults } from "../diagnostics/catalogue.js";
import { splitAlphabet } from "../shape/alphabet.js";
import type { AnyShape } from "../shape/layout.js";
import { spellLiteral } from "../shape/literals.js";
import { subshapesOf } from "../shape/traverse.js";

const PUNCTUATION_RANGE = /^[!-/:-@[-`{-~]-[!-/:-@[-`{-~]$/;
const ALL_OF_ASCII = "!-~";

function warningAbout(alphabet: string): Fault[] {
  const parts = splitAlphabet(alphabet);
  const isSlip = (part: string): boolean => PUNCTUATION_RANGE.test(part) && part !== ALL_OF_ASCII;
  const slip = parts.find(isSlip);
  if (slip === undefined) return [];
  const others = parts.map((part) =>
    isSlip(part) || part === "-" ? part.replaceAll("-", "") : part,
  );
  return [faults.punctuationRange(spellLiteral(slip), spellLiteral(`${others.join("")}-`))];
}

export function alphabetWarnings(shape: AnyShape): Fault[] {
  const alphabets = subshapesOf(shape).flatMap((part) =>
    part.kind === "scalar" && part.scalar.kind === "alphabetWord" ? part.scalar.alphabet : [],
  );
  return [...new Set(alphabets)].flatMap(warningAbout);
}
