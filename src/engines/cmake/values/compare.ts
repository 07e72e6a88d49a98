/** Each tells from the result of a comparison whether it holds. None holds for NaN. */
export const RELATIONS: Readonly<Record<string, (order: number) => boolean>> = {
  EQUAL: (order) => order === 0,
  LESS: (order) => order < 0,
  LESS_EQUAL: (order) => order <= 0,
  GREATER: (order) => order > 0,
  GREATER_EQUAL: (order) => order >= 0,
};

/** A version ends at the first character that is neither a digit nor a dot after digits. */
export function compareVersions(left: string, right: string): number {
  let rests = [left, right];
  while (rests.some((rest) => /^\d/.test(rest))) {
    const heads = rests.map((rest) => /^(\d*)\.?/.exec(rest) ?? ['']);
    const [first = 0n, second = 0n] = heads.map(([, digits = '']) => BigInt(digits));
    if (first !== second) return first < second ? -1 : 1;
    rests = rests.map((rest, side) => rest.slice(heads[side]?.[0]?.length));
  }
  return 0;
}

export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}
