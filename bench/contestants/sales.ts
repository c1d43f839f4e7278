import type { int } from "inputln";

export interface Sale {
  id: int;
  item: string;
  price: number;
  paid: boolean;
}

export function foldSale(sum: number, { id, item, price, paid }: Sale): number {
  return (sum + id + item.length + Math.floor(price) + Number(paid)) | 0;
}

export function foldPart(sum: number, { id, item, price }: Omit<Sale, "paid">): number {
  return (sum + id + item.length + Math.floor(price)) | 0;
}

export function foldGroups(groups: readonly (readonly number[])[]): number {
  let sum = groups.length;
  for (const group of groups) sum = (sum + group.length + group[0] + group[group.length - 1]) | 0;
  return sum;
}
