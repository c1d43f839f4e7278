// Finds the cheapest pattern for some texts, by a memoised search from the left. A pattern is a sequence
// of segments: fixed text, which all the texts share, and holes, in which they may differ.
import { trim } from "../lines.js";
import { cheapestFirst, scalarType, type Costs, type TextType } from "./text-type.js";
import type { Typer } from "./typer.js";
import { typeOfNumbers, typeOfWords } from "./words.js";

export interface Pattern extends Costs {
  /** A string is fixed text, and a type is a hole. */
  readonly segments: readonly (string | TextType)[];
}

/**
 * The kind of the previous segment, which limits what may follow. A "value" is a hole, and a "label"
 * is a `:` or `=` with any blanks after it. A "point" is a `.` directly after a hole. Other
 * punctuation, other blanks and the start of the text are a "mark".
 */
type Previous = "value" | "word" | "mark" | "label" | "point";

/**
 * What a word that all the texts have is taken for. It is "unconfirmed" where the texts are all the same, so that
 * comparing them shows nothing, and a "value" where the pattern would otherwise have no hole.
 */
type SharedWords = "fixed" | "unconfirmed" | "value";

/** One segment of fixed text: a run of blanks, a run of letters, or one character. Digits are never fixed. */
const FIXED_TOKEN = /^(?:[ \t]+|\p{L}+|\D)/u;
/** Text at which a hole may end: a punctuation mark, or blanks with the word or mark after them. */
const DELIMITER = /[ \t]+(?:\p{L}+(?![\p{L}\d])|[^\p{L}\d \t])?|[^\p{L}\d \t]/gu;
/** Only the nearest delimiters are tried as the end of a hole. */
const MAX_DELIMITERS = 4;

const MODEL_COST = {
  /** A fixed word or mark. It is cheaper than a hole, so that what all texts share becomes fixed. Blanks are free. */
  fixedToken: 0.3,
  /** A fixed word of a lone text, where no other text confirms that it is fixed. */
  unconfirmedWord: 0.6,
  /** The same for a last word after a label, as in `mode: fast`, which is almost surely a value. */
  unconfirmedValue: 3,
  /** The extra cost of a hole of more than one word, which could otherwise swallow the pattern's own text. */
  multiWordHole: 1,
};

class PatternSearch {
  private readonly cache = new Map<string, Pattern | undefined>();

  constructor(
    private readonly typer: Typer,
    private readonly sharedWords: SharedWords,
  ) {}

  /** Returns the cheapest pattern that fits every text, if one is found within the budget. */
  cheapest(
    texts: readonly string[],
    previous: Previous = "mark",
    isAtStart = true,
  ): Pattern | undefined {
    if (texts.includes("")) {
      const isFinished = texts.every((text) => text === "");
      return isFinished ? { segments: [], modelCost: 0, dataCost: 0 } : undefined;
    }
    const key = `${previous}\n${texts.join("\n")}`;
    // The budget is charged by the length of the key, so even the names in `Previous` affect where
    // a search stops.
    if (!this.cache.has(key) && this.typer.budget.spend(key.length / 4 + 50)) {
      // Two holes need fixed text between them.
      const withHole =
        previous === "value" ? [] : this.startingWithHole(texts, previous, isAtStart);
      const withFixedText = this.startingWithFixedText(texts, previous);
      this.cache.set(key, cheapestFirst([withFixedText, ...withHole])[0]);
    }
    return this.cache.get(key);
  }

  private startingWithFixedText(texts: readonly string[], previous: Previous): Pattern | undefined {
    const tokens = texts.map((text) => FIXED_TOKEN.exec(text)?.[0] ?? "");
    const [token = ""] = tokens;
    const isBlank = tokens.every((each) => each !== "" && trim(each) === "");
    if (token === "" || (!isBlank && tokens.some((each) => each !== token))) return undefined;
    // A sign belongs to its number, except directly after a word or a hole, as in `x-3` or `1-3`.
    const mayBeSign = previous !== "word" && previous !== "value";
    if (mayBeSign && texts.every((text) => /^[+-]\d/.test(text))) return undefined;

    const isWord = /\p{L}/u.test(token);
    if (isWord && this.sharedWords === "value") return undefined;
    const isLabel = /[:=]/.test(token) || (isBlank && previous === "label");
    const isPoint = token === "." && previous === "value";
    const rest = this.cheapest(
      texts.map((text, i) => text.slice(tokens[i]?.length)),
      isWord ? "word" : isLabel ? "label" : isPoint ? "point" : "mark",
      false,
    );
    if (!rest) return undefined;
    let tokenCost = isBlank ? 0 : MODEL_COST.fixedToken;
    if (isWord && this.sharedWords === "unconfirmed") {
      const isValue = previous === "label" && rest.segments.length === 0;
      tokenCost = isValue ? MODEL_COST.unconfirmedValue : MODEL_COST.unconfirmedWord;
    }
    return {
      segments: [isBlank ? " " : token, ...rest.segments],
      modelCost: rest.modelCost + tokenCost,
      dataCost: rest.dataCost,
    };
  }

  /** Tries each extent of a first hole: a number, a letter before a digit, a word, up to a delimiter, or all the rest. */
  private startingWithHole(
    texts: readonly string[],
    previous: Previous,
    isAtStart: boolean,
  ): (Pattern | undefined)[] {
    if (texts.some((text) => /^[ \t]/.test(text))) return [];
    /** Tries a hole that takes `lengths[i]` characters of text `i`. The rest sees it as `kind`. */
    const tryHole = (
      lengths: readonly number[],
      typeOf: (contents: string[]) => TextType | undefined,
      kind: Previous = "value",
    ): Pattern | undefined => {
      if (lengths.some((length) => length <= 0)) return undefined;
      const contents = texts.map((text, i) => text.slice(0, lengths[i]));
      // The rest of a version or an address is no decimal: `1.2.10` would equal `1.2.1`.
      if (previous === "point" && contents.some((text) => /^\d+\.\d/.test(text))) return undefined;
      const rest = this.cheapest(
        texts.map((text, i) => text.slice(lengths[i])),
        kind,
        false,
      );
      const type = rest && typeOf(contents);
      return (
        type && {
          segments: [type, ...rest.segments],
          modelCost: rest.modelCost + type.modelCost,
          dataCost: rest.dataCost + type.dataCost,
        }
      );
    };
    const matchLengths = (prefix: RegExp): number[] =>
      texts.map((text) => prefix.exec(text)?.[0].length ?? 0);
    const numberLengths = matchLengths(/^[+-]?\d+(\.\d+)?(?!\.\d)/);

    // Directly after a word, only a number is clearly not more of that word. A sign that all the
    // texts have there is fixed text.
    if (previous === "word") {
      const hasSharedSign = texts.every((text) => /^[+-]/.test(text) && text[0] === texts[0]?.[0]);
      return hasSharedSign ? [] : [tryHole(numberLengths, typeOfNumbers)];
    }

    const delimiters = [...new Set(texts[0]?.slice(1).match(DELIMITER))].filter(
      (delimiter) => trim(delimiter) !== "" && texts.every((text) => text.indexOf(delimiter) > 0),
    );
    const lengthsBefore = (delimiter: string): number[] =>
      texts.map((text) => trim(text.slice(0, text.indexOf(delimiter))).length);
    const wholeLengths = texts.map(({ length }) => length);
    const anyType = (contents: string[]): TextType => {
      const type = this.typer.best(contents, "hole");
      if (type.extent === "word") return type;
      return { ...type, modelCost: type.modelCost + MODEL_COST.multiWordHole };
    };
    return [
      tryHole(numberLengths, typeOfNumbers),
      // The letter counts as a word, so that a number may follow it directly, as in `R12`.
      tryHole(matchLengths(/^\p{L}(?=\d)/u), () => scalarType("char"), "word"),
      tryHole(matchLengths(/^[^ \t]+(?=[ \t])/), typeOfWords),
      ...delimiters
        .slice(0, MAX_DELIMITERS)
        .map((delimiter) => tryHole(lengthsBefore(delimiter), anyType)),
      // One hole for the whole text would be no pattern.
      isAtStart ? undefined : tryHole(wholeLengths, anyType),
    ];
  }
}

/** Returns the cheapest pattern. One with no hole is of use only as an alternative of a union, or as a heading. */
export function findPattern(
  texts: readonly string[],
  typer: Typer,
  isAlternative: boolean,
): Pattern | undefined {
  const isLoneText = new Set(texts).size === 1;
  const pattern = new PatternSearch(typer, isLoneText ? "unconfirmed" : "fixed").cheapest(texts);
  const hasNoHole = pattern?.segments.every((segment) => typeof segment === "string");
  const needsHole = hasNoHole && !isAlternative && !texts[0]?.endsWith(":");
  return needsHole ? new PatternSearch(typer, "value").cheapest(texts) : pattern;
}
