// The algorithms that lists use and we lack. Their digests are as long as ours, so only a name tells them apart.

const NUMBERED = /^(?:ripemd|rmd|xxh|crc|gost|streebog|keccak|shake|snefru|skein|edon-?r)[-_]?\d[\d_-]*$/i;
const OTHERS = /^(?:blake(?:3|2[bs]?)(?:[-_]?\d+)?|md[24]|whirlpool|streebog|sm3|sha-?512[/_t-](?:224|256))$/i;
const SHORT_NAMES: Readonly<Record<string, string>> = { B2: 'BLAKE2b', B3: 'BLAKE3' };

export function isForeign(name: string): boolean {
  return NUMBERED.test(name) || OTHERS.test(name);
}

/** From a name such as `B2SUMS` or `tool.zip.blake3`. Not from just any part, for tools have such names too. */
export function foreignInName(fileName: string): string | undefined {
  const name = fileName.replace(/\.(?:txt|asc)$/i, '');
  const [, announced = ''] = /^([^.]+?)sums?$/i.exec(name) ?? /\.([^.]+?)(?:sums?)?$/i.exec(name) ?? [];
  return isForeign(announced) ? announced : SHORT_NAMES[announced.toUpperCase()];
}
