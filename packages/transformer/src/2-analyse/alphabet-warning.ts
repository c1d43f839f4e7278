// In ".-|/", the "-" makes a range that takes letters and digits too, which is seldom meant.
import { type DiagnosticMessage, messages } from "../diagnostics/catalogue.js";
import { splitAlphabet } from "../shape/alphabet.js";
import type { AnyShape } from "../shape/layout.js";
import { spellLiteral } from "../shape/literals.js";
import { subshapesOf } from "../shape/traverse.js";

const PUNCTUATION_RANGE = /^[!-/:-@[-`{-~]-[!-/:-@[-`{-~]$/;
const ALL_OF_ASCII = "!-~";

function warningAbout(alphabet: string): DiagnosticMessage[] {
  const parts = splitAlphabet(alphabet);
  const isLikelyTypo = (part: string): boolean =>
    PUNCTUATION_RANGE.test(part) && part !== ALL_OF_ASCII;
  const typo = parts.find(isLikelyTypo);
  if (typo === undefined) return [];
  const others = parts.map((part) =>
    isLikelyTypo(part) || part === "-" ? part.replaceAll("-", "") : part,
  );
  return [messages.punctuationRange(spellLiteral(typo), spellLiteral(`${others.join("")}-`))];
}

export function alphabetWarnings(shape: AnyShape): DiagnosticMessage[] {
  const alphabets = subshapesOf(shape).flatMap((each) =>
    each.kind === "scalar" && each.scalar.kind === "alphabetWord" ? each.scalar.alphabet : [],
  );
  return [...new Set(alphabets)].flatMap(warningAbout);
}
