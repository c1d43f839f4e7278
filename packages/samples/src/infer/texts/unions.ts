// Unions, for texts that fall into groups by how they start. Each group becomes one alternative.
import { allEqual, allSameLength, sum } from "../arrays.js";
import { wordsOf } from "../lines.js";
import { quote } from "../type-syntax.js";
import { asTuple, tupleOf } from "./lists.js";
import { cheapestFirst, scalarType, type TextType } from "./text-type.js";
import type { Typer } from "./typer.js";
import { typeOfWords } from "./words.js";

const MAX_ALTERNATIVES = 8;
const MAX_COMMAND_WORDS = 3;

const MODEL_COST = {
  /** The union itself, so that a single type wins where it explains as much. */
  union: 1,
  /** The literal that starts a tagged tuple. It is cheaper than a scalar, as fixed text of a pattern is. */
  tag: 0.3,
  /** Each alternative that a digit selects. It is low, since that is how contests tag their queries. */
  digitAlternative: 0.2,
  /** Each alternative that is selected in any other way. */
  otherAlternative: 0.8,
};

/** Multiplies the cost of an alternative that has only one text, which may be an accident of the sample. */
const SINGLETON_FACTOR = 2.2;

/** Returns the key of a text's group, or "" if this way of grouping does not apply to the text. */
type Discriminator = (text: string) => string;

const STARTS_WITH_NUMBER = /^[+-]?\d/;
const NUMBER_KEY = "0";

const byDigitTag: Discriminator = (text) => /^\d(?= |$)/.exec(text)?.[0] ?? "";

/** Groups by the first word or mark. All numbers are one group. */
const byFirstToken: Discriminator = (text) =>
  STARTS_WITH_NUMBER.test(text) ? NUMBER_KEY : (/^(\p{L}+|[^ \t])/u.exec(text)?.[0] ?? "");

/** Groups by the first mark. All numbers are one group, and all words another. */
const byTokenClass: Discriminator = (text) =>
  STARTS_WITH_NUMBER.test(text) ? NUMBER_KEY : /^\p{L}/u.test(text) ? "a" : text.charAt(0);

/** Tries a tuple that starts with a literal, such as `[2, int, int]`. */
function asTaggedTuple(texts: readonly string[], typer: Typer): TextType | undefined {
  const rows = texts.map(wordsOf);
  const [tag = ""] = rows[0] ?? [];
  if (!allEqual(rows.map(([first]) => first)) || !/^(\d|\D+)$/.test(tag)) return undefined;
  const literal = scalarType(/\d/.test(tag) ? tag : quote(tag), { modelCost: MODEL_COST.tag });
  const tails = rows.map((row) => row.slice(1));
  if (tails.some(({ length }) => length === 0)) {
    return tails.flat().length === 0 ? tupleOf([literal]) : undefined;
  }
  const tuple = asTuple(tails);
  if (tuple) {
    const members = (tuple.memberTypes ?? []).map((code) => scalarType(code));
    return { ...tupleOf([literal, ...members]), dataCost: tuple.dataCost };
  }
  const tail = tails.every(({ length }) => length === 1)
    ? typeOfWords(tails.flat())
    : typer.best(tails.map((row) => row.join(" ")));
  // A tag before a `Format` is better written as a part of it.
  return tail.memberNames ? undefined : tupleOf([literal, tail]);
}

function isLiteral({ code }: TextType): boolean {
  return /^\[?"[^"]*"\]?$/.test(code);
}

/** The limit on the alternatives that are each one sentence. More are the messages of a log. */
const MAX_SENTENCES = 3;

/**
 * Tells whether a union would list texts of which other input has new ones. The share of texts that come
 * once estimates the chance of a new one, as in Good-Turing smoothing, so two such words are too many, and so is one sentence.
 */
function listsOpenTexts(texts: readonly string[], types: readonly TextType[]): boolean {
  const literals = types.filter(isLiteral);
  const isSeenOnce = ({ code }: TextType): boolean =>
    texts.filter((text) => code.includes(quote(text))).length < 2;
  const sentences = literals.filter(({ code }) => code.includes(" "));
  // Beside a command that takes arguments, a lone word is a command too.
  const hasCommand = types.some(({ code }) => /^(\["\p{L}+", |Format<"\{op:)/u.test(code));
  const newWords = literals.filter((type) => /\p{L}{2}/u.test(type.code) && isSeenOnce(type));
  return (
    (newWords.length > 1 && !hasCommand) ||
    sentences.some(isSeenOnce) ||
    sentences.length > MAX_SENTENCES
  );
}

/** Commands are a word and perhaps some numbers. They differ in how many, and one of them comes again. */
function looksLikeCommands(texts: readonly string[], keyOfText: readonly string[]): boolean {
  return (
    texts.every((text) => /^\p{L}+( -?\d+)*$/u.test(text)) &&
    !allSameLength(texts.map(wordsOf)) &&
    new Set(keyOfText).size < keyOfText.length
  );
}

function asUnion(
  texts: readonly string[],
  discriminator: Discriminator,
  typer: Typer,
): TextType | undefined {
  const keyOfText = texts.map(discriminator);
  const keys = [...new Set(keyOfText)].sort();
  if (keys.length < 2 || keys.length > MAX_ALTERNATIVES || keys.includes("")) return undefined;
  const hasDigitTags = discriminator === byDigitTag;
  const isSingleton = (key: string): boolean =>
    keyOfText.indexOf(key) === keyOfText.lastIndexOf(key);
  const singletons = keys.filter(isSingleton).length;
  // The keys are data and no tags if digits skip too many values, or if most words come only once.
  const areKeysData = hasDigitTags
    ? Number(keys.at(-1)) > Math.max(keys.length, 3)
    : !looksLikeCommands(texts, keyOfText) &&
      singletons > 1 &&
      singletons > keyOfText.filter((key) => key !== NUMBER_KEY).length / 2;
  if (areKeysData) return undefined;

  const types = keys.flatMap((key) => {
    const group = texts.filter((_, i) => keyOfText[i] === key);
    const tagged = asTaggedTuple(group, typer);
    const untagged = tagged && hasDigitTags ? undefined : typer.best(group, "alternative");
    // What follows the tag of a lone command, as in `print x`, is an argument and no fixed text.
    const isCommand =
      tagged && group.length === 1 && wordsOf(group[0] ?? "").length <= MAX_COMMAND_WORDS;
    if (isCommand && untagged && isLiteral(untagged)) return [tagged];
    return cheapestFirst([tagged, untagged]).slice(0, 1);
  });
  const alternatives = [...new Set(types.map(({ code }) => code))];
  if (alternatives.length < types.length) return undefined;
  // An alternative that reads any text would hide malformed input that is meant for the others.
  if (alternatives.some((code) => /^(Line|string(\[\])?)$/.test(code))) return undefined;

  if (listsOpenTexts(texts, types)) return undefined;
  // A last word that all literals share belongs to the pattern around them.
  if (types.every(isLiteral) && allEqual(texts.map((text) => wordsOf(text).at(-1)))) {
    return undefined;
  }

  const alternativeCost = hasDigitTags ? MODEL_COST.digitAlternative : MODEL_COST.otherAlternative;
  const isTagged = types.every(({ code, extent }) => extent === "fields" && /^\[["\d]/.test(code));
  return {
    code: alternatives.join(" | "),
    modelCost:
      MODEL_COST.union +
      sum(types, ({ modelCost }) => modelCost) +
      sum(keys, (key) => alternativeCost * (isSingleton(key) ? SINGLETON_FACTOR : 1)),
    dataCost: sum(types, ({ dataCost }) => dataCost),
    extent: isTagged ? "fields" : "row",
    nameHint: isTagged ? "query" : "step",
    alternatives,
  };
}

/** Tries each way of grouping the texts. A digit is a tag only at the start of a whole line. */
export function asUnions(
  texts: readonly string[],
  typer: Typer,
  isWholeLine: boolean,
): (TextType | undefined)[] {
  const discriminators = [...(isWholeLine ? [byDigitTag] : []), byFirstToken, byTokenClass];
  return discriminators.map((discriminator) => asUnion(texts, discriminator, typer));
}
