import {
  formulasOf,
  isRowOrBlock,
  type Member,
  type PatternShape,
  type RecordShape,
  type Shape,
  subshapesOf,
  termsOf,
} from "#transformer/without-compiler";
import { generate } from "./generate.js";
import { shapeIdOf } from "./scalars.js";
import {
  onOwnLines,
  childContext,
  joinFragments,
  withIdentityOf,
  type Fragment,
  type GenerateContext,
} from "./context.js";

/** The names that give a length somewhere in the shape, or the number of vertices. */
function lengthNames(shape: Shape): string[] {
  const formulas = subshapesOf(shape).flatMap((child) => {
    if (child.kind === "list") return child.length.kind === "formula" ? [child.length.formula] : [];
    return child.kind === "scalar" && ["alphabetWord", "index1"].includes(child.scalar.kind)
      ? formulasOf(child.scalar)
      : [];
  });
  return formulas
    .flatMap(termsOf)
    .flatMap((term) => (typeof term === "object" && "member" in term ? term.member : []));
}

/** Whether each member is a length, or is the lower bound of a later length. */
function lengthsAmong(members: readonly Member[]): boolean[] {
  const names = new Set<string>();
  const reversed = [...members].reverse().map(({ name, shape }) => {
    const isLength = name !== undefined && names.has(name);
    const range = shape.kind === "scalar" && "range" in shape.scalar && shape.scalar.range;
    const min = isLength && typeof range === "object" ? range[0] : undefined;
    const terms = typeof min === "object" ? termsOf(min.formula) : [];
    for (const term of terms) {
      if (typeof term === "object" && "member" in term) names.add(term.member);
    }
    for (const each of lengthNames(shape)) names.add(each);
    return isLength;
  });
  return reversed.reverse();
}

/**
 * The shapes in each record that are lengths. A cache, since a record in a long array comes many
 * times.
 */
const lengthShapesOf = new WeakMap<RecordShape | PatternShape, Shape[]>();

function noteLengths(shape: RecordShape | PatternShape, context: GenerateContext): void {
  let children = lengthShapesOf.get(shape);
  if (!children) {
    const areLengths = lengthsAmong(shape.members);
    lengthShapesOf.set(
      shape,
      (children = shape.members.flatMap((member, i) =>
        areLengths[i] ? subshapesOf(member.shape) : [],
      )),
    );
  }
  for (const child of children) context.numbers.markAsCount(shapeIdOf(child, context));
}

function padded({ text }: Fragment, width: number): string {
  return text.padStart(width, /^\d+$/.test(text) ? "0" : " ");
}

function fillPattern(
  { members, textAfter }: PatternShape,
  fragments: readonly Fragment[],
  context: GenerateContext,
): Fragment {
  const texts = members.map(({ textBefore, width }, i) => {
    const fragment = fragments[i] ?? { text: "" };
    if (width) {
      return textBefore.replace(/ $/, " ".repeat(width.gap)) + padded(fragment, width.characters);
    }
    return fragment.hasOwnLines
      ? `${textBefore.trimEnd()}\n${fragment.text}\n`.replace(i === 0 ? /^\n/ : /^$/, "")
      : textBefore + fragment.text;
  });
  const text = (texts.join("") + textAfter).replace(/\n +/g, "\n").replace(/\n$/, "");
  const isWord =
    !/\s/.test(text) &&
    members.every(
      ({ shape, width }) =>
        !width &&
        (shape.kind === "choice" || (shape.kind === "scalar" && shape.scalar.kind !== "line")),
    );
  return isWord ? { text } : onOwnLines({ text }, context);
}

/** A hole is within one line, and its text must not hold the character that follows it. */
function inHole(
  { members, textAfter }: PatternShape,
  index: number,
  context: GenerateContext,
): GenerateContext {
  const stop = (members[index + 1]?.textBefore ?? textAfter).charAt(0);
  return {
    ...context,
    inLine: true,
    isDelimited: context.isDelimited || stop.trim() !== "",
    separator: " ",
    stopCharacters: context.stopCharacters + stop,
    maxWidth: members[index]?.width?.characters ?? Infinity,
  };
}

export function generateMembers(
  shape: RecordShape | PatternShape,
  context: GenerateContext,
): Fragment {
  noteLengths(shape, context);
  const pattern = shape.kind === "pattern" ? shape : undefined;
  const values = new Map(context.memberValues);
  const fragments: Fragment[] = [];
  for (const [i, { name, shape: child, presence }] of shape.members.entries()) {
    const own = childContext(
      context,
      name === undefined ? `[${i}]` : `.${name}`,
      values,
      context.index,
      presence === "dropped" ? undefined : context.presetScalars,
      i === shape.members.length - 1 && !pattern?.textAfter,
    );
    const isInText = pattern && !subshapesOf(child).some(isRowOrBlock);
    const fragment = generate(child, isInText ? inHole(pattern, i, own) : own);
    if (name !== undefined) values.set(name, fragment.value);
    if (presence === "dropped") fragments.push({ ...fragment, identity: "" });
    else if (presence !== "rest" || fragment.text !== "") fragments.push(fragment);
    // Only the last members can be missing, unless a pattern's text shows where each one is.
    if (child.kind === "optional" && fragment.text === "" && !pattern) break;
  }
  return withIdentityOf(
    pattern ? fillPattern(pattern, fragments, context) : joinFragments(fragments, context),
    fragments,
  );
}
