// The types that some texts may have, each a line or a part of one.
import { trim, wordsOf } from "../lines.js";
import { formatOf } from "./formats.js";
import { typeOfJson } from "./json.js";
import { asFields, asLines, asMatches, asSplits, asWordLists } from "./lists.js";
import { PatternSearch } from "./patterns.js";
import { cheapestFirst, sum, type Typed } from "./typed.js";
import { asUnions } from "./unions.js";
import { NUMBER, typeOfWords } from "./words.js";

/** A field of a pattern is no pattern itself, and an alternative no union. */
type Role = "whole" | "field" | "alternative";

/** A longer text is a list. */
const LONGEST_PATTERN = 400;

export class Typer {
  private readonly known = new Map<string, readonly Typed[]>();
  private depth = 0;

  /** `work` is counted in lines and characters, and not in time, so that one input has one result. */
  constructor(
    private readonly deepest: number,
    private work: number,
  ) {}

  /** Tells whether there was any left. */
  spend(work: number): boolean {
    return (this.work -= work) > 0;
  }

  best(texts: readonly string[], role?: Role): Typed {
    return this.ranked(texts, role)[0] ?? asLines(texts);
  }

  ranked(texts: readonly string[], role: Role = "whole"): readonly Typed[] {
    const key = `${role}${Math.min(this.deepest - this.depth, 2)}\n${texts.join("\n")}`;
    this.spend(texts.length);
    let found = this.known.get(key);
    if (!found) {
      this.depth++;
      found = cheapestFirst(this.options(texts, role));
      this.depth--;
      this.known.set(key, found);
    }
    return found;
  }

  private options(whole: readonly string[], role: Role): (Typed | undefined)[] {
    const texts = whole.map(trim);
    const rows = texts.map(wordsOf);
    const isOneWord = rows.every(({ length }) => length === 1);
    const plain = isOneWord
      ? [typeOfWords(texts)]
      : [asFields(rows), ...asWordLists(rows, this), asLines(whole)];
    if (this.depth > this.deepest || (isOneWord && texts.every((text) => NUMBER.test(text)))) {
      return plain;
    }
    const isShort = texts.every(({ length }) => length <= LONGEST_PATTERN);
    const hasWork = this.spend(sum(texts, ({ length }) => Math.min(length, LONGEST_PATTERN)));
    const pieces =
      isShort && role !== "field"
        ? new PatternSearch(this, new Set(texts).size === 1).piecesOf(texts)
        : undefined;
    return [
      ...plain,
      typeOfJson(texts),
      ...asSplits(texts, this),
      pieces && formatOf(pieces, role === "alternative"),
      isShort && role === "whole" && this.depth === 1 ? asMatches(texts) : undefined,
      ...(hasWork && !isOneWord && role !== "alternative" && this.depth <= 2
        ? asUnions(texts, this, this.depth === 1)
        : []),
    ];
  }
}
