// The cheapest pattern for some texts: from the left, each piece is text that all share, or a field.
import { trim } from "../lines.js";
import { cheapestFirst, type Typed } from "./typed.js";
import type { Typer } from "./typer.js";
import { scalar, typeOfNumbers, typeOfWords } from "./words.js";

export interface Pieces {
  readonly pieces: readonly (string | Typed)[];
  readonly cost: number;
  readonly loss: number;
}

/** What the next piece comes after. A field needs text before it, and a sign must not follow a word. */
type After = "field" | "word" | "mark" | "label";

const TOKEN = /^(?:[ \t]+|\p{L}+|\D)/u;
const ANCHOR = /[ \t]+(?:\p{L}+(?![\p{L}\d])|[^\p{L}\d \t])?|[^\p{L}\d \t]/gu;
const MOST_ANCHORS = 4;

export class PatternSearch {
  private readonly known = new Map<string, Pieces | undefined>();

  /** With `isAlone` there is but one text, and no other to show which of its words are fixed. */
  constructor(
    private readonly typer: Typer,
    private readonly isAlone: boolean,
  ) {}

  piecesOf(texts: readonly string[], after: After = "mark", isStart = true): Pieces | undefined {
    if (texts.includes("")) {
      return texts.every((text) => text === "") ? { pieces: [], cost: 0, loss: 0 } : undefined;
    }
    const key = `${after}\n${texts.join("\n")}`;
    if (!this.known.has(key) && this.typer.spend(key.length / 4 + 50)) {
      const fields = after === "field" ? [] : this.startingWithField(texts, after, isStart);
      this.known.set(key, cheapestFirst([this.startingWithText(texts, after), ...fields])[0]);
    }
    return this.known.get(key);
  }

  private startingWithText(texts: readonly string[], after: After): Pieces | undefined {
    const tokens = texts.map((text) => TOKEN.exec(text)?.[0] ?? "");
    const [token = "", isBlank] = [
      tokens[0],
      tokens.every((each) => each !== "" && trim(each) === ""),
    ];
    if (token === "" || (!isBlank && tokens.some((each) => each !== token))) return undefined;
    const isWord = /\p{L}/u.test(token);
    if (after !== "word" && after !== "field" && texts.every((text) => /^[+-]\d/.test(text))) {
      return undefined;
    }
    const next = isWord
      ? "word"
      : /[:=]/.test(token) || (isBlank && after === "label")
        ? "label"
        : "mark";
    const rest = this.piecesOf(
      texts.map((text, i) => text.slice(tokens[i]?.length)),
      next,
      false,
    );
    if (!rest) return undefined;
    const isValue = this.isAlone && after === "label" && rest.pieces.length === 0;
    const cost = isBlank ? 0 : !isWord ? 0.3 : isValue ? 3 : this.isAlone ? 0.6 : 0.3;
    return { ...rest, pieces: [isBlank ? " " : token, ...rest.pieces], cost: rest.cost + cost };
  }

  private startingWithField(
    texts: readonly string[],
    after: After,
    isStart: boolean,
  ): (Pieces | undefined)[] {
    if (texts.some((text) => /^[ \t]/.test(text))) return [];
    const field = (
      lengths: readonly number[],
      typeOf: (heads: string[]) => Typed | undefined,
      next: After = "field",
    ): Pieces | undefined => {
      if (lengths.some((length) => length <= 0)) return undefined;
      const rest = this.piecesOf(
        texts.map((text, i) => text.slice(lengths[i])),
        next,
        false,
      );
      const type = rest && typeOf(texts.map((text, i) => text.slice(0, lengths[i])));
      return (
        type && {
          pieces: [type, ...rest.pieces],
          cost: rest.cost + type.cost,
          loss: rest.loss + type.loss,
        }
      );
    };
    const lengthsOf = (start: RegExp): number[] =>
      texts.map((text) => start.exec(text)?.[0].length ?? 0);
    const isSignShared =
      after === "word" && texts.every((text) => /^[+-]/.test(text) && text[0] === texts[0]?.[0]);
    const anchors = [...new Set(texts[0]?.slice(1).match(ANCHOR))].filter(
      (anchor) => trim(anchor) !== "" && texts.every((text) => text.indexOf(anchor) > 0),
    );
    const anyType = (heads: string[]): Typed => {
      const type = this.typer.best(heads, "field");
      return type.end === "word" ? type : { ...type, cost: type.cost + 1 };
    };
    const numbers = isSignShared ? [0] : lengthsOf(/^[+-]?\d+(\.\d+)?(?!\.\d)/);
    // Only a number or a mark is plainly not the rest of the word before it.
    if (after === "word") return [field(numbers, typeOfNumbers)];
    return [
      field(numbers, typeOfNumbers),
      field(lengthsOf(/^\p{L}(?=\d)/u), () => scalar("char"), "word"),
      field(lengthsOf(/^[^ \t]+(?=[ \t])/), typeOfWords),
      ...anchors.slice(0, MOST_ANCHORS).map((anchor) =>
        field(
          texts.map((text) => trim(text.slice(0, text.indexOf(anchor))).length),
          anyType,
        ),
      ),
      isStart
        ? undefined
        : field(
            texts.map(({ length }) => length),
            anyType,
          ),
    ];
  }
}
