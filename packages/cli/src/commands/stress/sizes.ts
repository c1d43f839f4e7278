/** Chooses the size of each input: the bound on its lengths, and on its numbers that have no other. */
export interface SizeSchedule {
  sizeAt(index: number): number;
  /** Keeps later inputs smaller than one that was too slow or too large. */
  keepBelow(size: number): void;
}

/** The size grows with the square root of the index, and faster in a search of few cases. */
export function growingSizes(cases: number): SizeSchedule {
  const rate = Math.max(0.5, 100 / cases);
  let maxSize = Infinity;
  return {
    sizeAt: (index) => Math.min(1 + Math.floor(Math.sqrt(index * rate)), maxSize),
    keepBelow(size): void {
      maxSize = Math.max(size - 1, 1);
    },
  };
}
