import { calculate } from "#arithmetic";
import {
  spellBound,
  type Bound,
  type Condition,
  type Formula,
} from "#transformer/without-compiler";
import type { Numbers } from "./numbers.js";

/** The input cannot be finished within its type's bounds. One from other choices may be. */
export class UnmetConstraint extends Error {}

export class InputTooLarge extends UnmetConstraint {}

/** The text that has been generated for one shape. */
export interface Fragment {
  readonly text: string;
  /**
   * The text shares no line with others. Without this, an empty text adds nothing, not even a line.
   */
  readonly hasOwnLines?: boolean;
  /**
   * A key that is equal for equal values, where their texts may differ: in a set's order, or a
   * dropped field.
   */
  readonly identity?: string | undefined;
  /** A number's value, for the formulas that name it. */
  readonly value?: number | bigint | undefined;
}

/** Where a shape stands, and what has been made before it. */
export interface GenerateContext {
  readonly numbers: Numbers;
  /** Tells the marker from the program's other markers. */
  readonly markerId: number;
  readonly counts: readonly unknown[];
  readonly path: string;
  readonly memberValues: ReadonlyMap<string, Fragment["value"]>;
  readonly index: number | undefined;
  readonly inLine: boolean;
  /**
   * The end of a line or of a piece, or a pattern's text, follows. Only there can a word be empty.
   */
  readonly isDelimited: boolean;
  /** The shape is in a `Block`, which a blank line would end. */
  readonly inBlock: boolean;
  readonly separator: string;
  /** Characters that would end a word early. */
  readonly stopCharacters: string;
  /** Whether a scalar's text would be taken for a comment, or be cut at a separator. */
  readonly wouldBeMisread: ((text: string) => boolean) | undefined;
  /** The most characters that a pattern's width allows. */
  readonly maxWidth: number;
  /**
   * The first scalars of the shape, where a list rule has chosen them. Each is taken out as it is
   * used.
   */
  readonly presetScalars: Fragment[] | undefined;
}

/**
 * The context of a member or an item. It is written out, since a spread would take a fifth of the
 * time.
 */
export function childContext(
  outer: GenerateContext,
  pathSegment: string,
  fields: GenerateContext["memberValues"],
  index: GenerateContext["index"],
  given: GenerateContext["presetScalars"],
  isLast = false,
): GenerateContext {
  const {
    numbers,
    markerId,
    counts,
    inLine,
    inBlock,
    separator,
    stopCharacters,
    wouldBeMisread,
    maxWidth,
  } = outer;
  return {
    numbers,
    markerId,
    counts,
    path: outer.path + pathSegment,
    memberValues: fields,
    index,
    inLine,
    isDelimited: isLast && outer.isDelimited,
    inBlock,
    separator,
    stopCharacters,
    wouldBeMisread,
    maxWidth,
    presetScalars: given,
  };
}

export function failConstraint({ path }: GenerateContext, what: string): never {
  throw new UnmetConstraint(
    `${path === "" ? "the value" : path.replace(/^\./, "")} must be ${what}`,
  );
}

export function evaluateFormula(formula: Formula, context: GenerateContext): number | bigint {
  const { memberValues, counts, index = 0 } = context;
  if (typeof formula !== "object") return formula === "index" ? index : formula;
  if ("member" in formula) return memberValues.get(formula.member) ?? index;
  if ("argument" in formula) return Number(counts[formula.argument]);
  return calculate(
    evaluateFormula(formula.left, context),
    formula.operator,
    evaluateFormula(formula.right, context),
  );
}

export function evaluateCondition(condition: Condition, context: GenerateContext): boolean {
  if (typeof condition === "boolean") return condition;
  if ("isZero" in condition) return evaluateFormula(condition.isZero, context) < 1;
  const results = condition.operands.map((each) => evaluateCondition(each, context));
  return condition.operator === "&&" ? !results.includes(false) : results.includes(true);
}

const SAFE = Number.MAX_SAFE_INTEGER;

/** The integers from one bound to the other. There is at least one. */
export function evaluateRange(
  lower: Bound,
  upper: Bound,
  context: GenerateContext,
  noun = "from",
): [bigint, bigint] {
  const min = typeof lower === "object" ? evaluateFormula(lower.formula, context) : lower;
  const max = typeof upper === "object" ? evaluateFormula(upper.formula, context) : upper;
  const areBigints = typeof lower === "bigint" || typeof upper === "bigint";
  const first =
    areBigints && typeof min === "bigint" ? min : Math.max(Math.ceil(Number(min)), -SAFE);
  const last =
    areBigints && typeof max === "bigint" ? max : Math.min(Math.floor(Number(max)), SAFE);
  if (first <= last) return [BigInt(first), BigInt(last)];
  return failConstraint(
    context,
    `${noun} ${spellBound(lower)} to ${spellBound(upper)}, which is ${min} to ${max}`,
  );
}

export function joinFragments(
  fragments: readonly Fragment[],
  { inLine, separator }: GenerateContext,
): Fragment {
  if (inLine && separator !== " ") {
    return { text: fragments.map(({ text }) => text).join(separator) };
  }
  let [text, isLines, wasLines, isFirst] = ["", false, false, true];
  for (const fragment of fragments) {
    if (fragment.text === "" && !fragment.hasOwnLines) continue;
    text += isFirst
      ? fragment.text
      : (wasLines || fragment.hasOwnLines ? "\n" : " ") + fragment.text;
    wasLines = fragment.hasOwnLines === true;
    isLines ||= wasLines;
    isFirst = false;
  }
  return { text, hasOwnLines: isLines };
}

/** Puts the fragment on lines of its own, where the marker ignores line ends. */
export function onOwnLines(fragment: Fragment, { inLine }: GenerateContext): Fragment {
  return inLine || fragment.text === ""
    ? fragment
    : {
        text: fragment.text,
        hasOwnLines: true,
        value: fragment.value,
        identity: fragment.identity,
      };
}

export function identityOf({ identity, text }: Fragment): string {
  return identity ?? text;
}

/** The fragment with an identity made of its children's, if any of those is more than its text. */
export function withIdentityOf(fragment: Fragment, children: readonly Fragment[]): Fragment {
  const hasOwn = children.some(({ identity }) => identity !== undefined);
  return hasOwn ? { ...fragment, identity: JSON.stringify(children.map(identityOf)) } : fragment;
}
