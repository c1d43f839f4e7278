export function sum<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

export function allEqual(items: readonly unknown[]): boolean {
  return items.every((item) => item === items[0]);
}

export function allSameLength(items: readonly { readonly length: number }[]): boolean {
  return items.every(({ length }) => length === items[0]?.length);
}
