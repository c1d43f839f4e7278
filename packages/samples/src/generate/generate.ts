// Generates a text for any shape, with line ends where a problem's statement would have them.
import {
  acceptsBlank,
  isEmpty,
  type RegionShape,
  type ScalarShape,
  type Shape,
} from "#transformer/without-compiler";
import { jsonText } from "./json.js";
import { generateList } from "./lists.js";
import { generateMembers } from "./records.js";
import { generateScalar } from "./scalars.js";
import {
  onOwnLines,
  evaluateCondition,
  type Fragment,
  type GenerateContext,
  failConstraint,
} from "./context.js";

function quotedCell(text: string, separator: string): string {
  return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The shape as all of a line, which is blank only if that is read as the shape. */
export function generateLine(shape: Shape, context: GenerateContext): Fragment {
  const inside = { ...context, inLine: true, isDelimited: true };
  const isRead = ({ text }: Fragment): boolean =>
    text.trim() !== "" || (!context.inBlock && evaluateCondition(acceptsBlank(shape), context));
  const fragment = context.numbers.choices.retryUntil(() => generate(shape, inside), isRead);
  return {
    ...(fragment ?? failConstraint(context, "more than a blank line")),
    hasOwnLines: !context.inLine,
  };
}

function generateBlock(inner: Shape, context: GenerateContext): Fragment {
  const fragment = generate(inner, { ...context, inBlock: true });
  if (evaluateCondition(isEmpty(inner), context)) return fragment;
  if (fragment.text.trim() === "") failConstraint(context, "a block that is not empty");
  return { ...fragment, text: `${fragment.text}\n`, hasOwnLines: true };
}

/** Adds a test for the texts that a scalar must avoid. */
function withMisreading(
  context: GenerateContext,
  isMisread: (text: string) => boolean,
): GenerateContext {
  return {
    ...context,
    wouldBeMisread: (text) => isMisread(text) || context.wouldBeMisread?.(text) === true,
  };
}

function readableScalar(shape: ScalarShape, context: GenerateContext): Fragment {
  const { wouldBeMisread, presetScalars, numbers } = context;
  if (!wouldBeMisread || presetScalars?.length) return generateScalar(shape, context);
  return (
    numbers.choices.retryUntil(
      () => generateScalar(shape, context),
      ({ text }) => !wouldBeMisread(text),
    ) ?? failConstraint(context, "a text that holds no separator, and starts no comment")
  );
}

function generateRegion(shape: RegionShape, context: GenerateContext): Fragment {
  const { region, inner } = shape;
  switch (region.kind) {
    case "line":
      return generateLine(inner, context);
    case "block":
      return generateBlock(inner, context);
    case "split": {
      if (!context.inLine) return generateLine(shape, context);
      const { separator, isCsv } = region;
      if (isCsv) return generate(inner, { ...context, separator });
      const own = withMisreading(context, (text) => text.includes(separator));
      return generate(inner, {
        ...own,
        separator,
        stopCharacters: context.stopCharacters + separator,
      });
    }
    case "commented":
      return generate(
        inner,
        withMisreading(context, (text) => region.marks.some((mark) => text.startsWith(mark))),
      );
    case "piece": {
      const fragment = generate(inner, { ...context, isDelimited: true, separator: " " });
      return region.isCsv
        ? { ...fragment, text: quotedCell(fragment.text, context.separator) }
        : fragment;
    }
    case "column":
      return generate(inner, context);
  }
}

/** Counts the fragment's text against the input's limit. */
function charge(fragment: Fragment, { numbers }: GenerateContext): Fragment {
  numbers.addText(fragment.text.length + 1);
  return fragment;
}

export function generate(shape: Shape, context: GenerateContext): Fragment {
  const { choices } = context.numbers;
  switch (shape.kind) {
    case "scalar":
      return charge(
        choices.maybeRepeat(
          context.markerId * 1e6 + shape.origin,
          context.numbers.distribution[2],
          () => readableScalar(shape, context),
        ),
        context,
      );
    case "choice": {
      const { value } = choices.pick(shape.choices);
      return charge(
        {
          text: String(value),
          value: typeof value === "number" || typeof value === "bigint" ? value : undefined,
        },
        context,
      );
    }
    case "json":
      return charge(onOwnLines({ text: jsonText(shape, context) }, context), context);
    case "optional":
      return choices.below(4) === 0 ? { text: "" } : generate(shape.inner, context);
    case "union":
      return generate(choices.pick(shape.alternatives), context);
    case "record":
    case "pattern":
      return generateMembers(shape, context);
    case "list":
      return (shape.length.kind === "matches" && !context.inLine ? generateLine : generateList)(
        shape,
        context,
      );
    case "region":
      return generateRegion(shape, context);
    case "custom":
      throw new Error(`A text for ${shape.name} was asked for`);
  }
}
