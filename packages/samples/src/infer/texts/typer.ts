// Ranks the types that may read some texts. Each `as…` function of this folder tries one kind of type, and
// calls the typer back for the texts inside it, as a recursive descent does.
import { sum } from "../arrays.js";
import type { WorkBudget } from "../budget.js";
import { trim, wordsOf } from "../lines.js";
import { asFormat } from "./formats.js";
import { asJson } from "./json.js";
import { asLine, asMatches, asSplits } from "./whole-lines.js";
import { asTuple, asWordLists } from "./lists.js";
import { findPattern } from "./patterns.js";
import { asProse, looksLikeProse } from "./prose.js";
import { cheapestFirst, type TextType } from "./text-type.js";
import { asUnions } from "./unions.js";
import { NUMBER, typeOfWords } from "./words.js";

/**
 * Where the texts occur. A hole of a pattern cannot be a pattern itself, and an alternative of a
 * union cannot be a union.
 */
type Role = "standalone" | "hole" | "alternative";

/** No pattern is tried on a longer text, which is far more likely a list. */
const MAX_PATTERN_LENGTH = 400;

export class Typer {
  private readonly cache = new Map<string, readonly TextType[]>();
  /** The number of calls of `ranked` that are under way, which is 1 while whole lines are typed. */
  private depth = 0;

  /** Deeper than `maxDepth`, only scalars, tuples, lists of words and `Line` are tried. */
  constructor(
    private readonly maxDepth: number,
    readonly budget: WorkBudget,
  ) {}

  best(texts: readonly string[], role?: Role): TextType {
    return this.ranked(texts, role)[0] ?? asLine(texts);
  }

  /** Returns the types that fit every text, the cheapest first. */
  ranked(texts: readonly string[], role: Role = "standalone"): readonly TextType[] {
    // Calls with two or more levels left share their results, since more depth seldom changes those.
    const key = `${role}${Math.min(this.maxDepth - this.depth, 2)}\n${texts.join("\n")}`;
    this.budget.spend(texts.length);
    let types = this.cache.get(key);
    if (!types) {
      this.depth++;
      types = cheapestFirst(this.tryEachKind(texts, role));
      this.depth--;
      this.cache.set(key, types);
    }
    return types;
  }

  private tryEachKind(untrimmed: readonly string[], role: Role): (TextType | undefined)[] {
    const texts = untrimmed.map(trim);
    const rows = texts.map(wordsOf);
    const isOneWord = rows.every(({ length }) => length === 1);
    // The words of prose are no list.
    const isProse = looksLikeProse(rows);
    const simpleTypes = isOneWord
      ? [typeOfWords(texts)]
      : isProse
        ? [asProse(rows)]
        : [asTuple(rows), ...asWordLists(rows, this), asLine(untrimmed)];
    if (this.depth > this.maxDepth || (isOneWord && texts.every((text) => NUMBER.test(text)))) {
      return simpleTypes;
    }
    const isWholeLine = this.depth === 1;
    const isShort = texts.every(({ length }) => length <= MAX_PATTERN_LENGTH);
    const hasBudget = this.budget.spend(
      sum(texts, ({ length }) => Math.min(length, MAX_PATTERN_LENGTH)),
    );
    const isAlternative = role === "alternative";
    const pattern =
      isShort && role !== "hole" ? findPattern(texts, this, isAlternative) : undefined;
    const mayBeUnion = hasBudget && !isOneWord && !isAlternative && this.depth <= 2;
    return [
      ...simpleTypes,
      asJson(texts),
      ...asSplits(texts, this),
      pattern && asFormat(pattern, isAlternative),
      isShort && role === "standalone" && isWholeLine ? asMatches(texts) : undefined,
      ...(mayBeUnion ? asUnions(texts, this, isWholeLine) : []),
    ];
  }
}
