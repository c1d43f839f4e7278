/** A list up to this length is kept whole. */
const MAX_REPRESENTATIVES = 160;
/** This many items at the start of a longer list are kept, whatever their signatures. */
const LEADING_ITEMS = 80;

/**
 * Cuts a long list down to the items from which to find its type: its leading items, and then the
 * first item of each new signature (a hash of the kinds of character in it), so that one decimal
 * among a million integers still counts.
 */
export function representatives<T>(
  items: readonly T[],
  signatureOf: (item: T) => number,
): readonly T[] {
  if (items.length <= MAX_REPRESENTATIVES) return items;
  const seen = new Set<number>();
  return items.filter((item, i) => {
    if (seen.size >= MAX_REPRESENTATIVES - LEADING_ITEMS && i >= LEADING_ITEMS) return false;
    const { size } = seen;
    return seen.add(signatureOf(item)).size > size || i < LEADING_ITEMS;
  });
}
