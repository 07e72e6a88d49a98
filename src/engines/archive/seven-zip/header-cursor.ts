import { damaged, unsupported } from '../faults.js';

export function malformed(): Error {
  return damaged('its list of entries is malformed');
}

/** Reads the kinds of value that a 7z header is made of. */
export class HeaderCursor {
  position = 0;

  constructor(readonly bytes: Buffer) {}

  take(count: number): Buffer {
    if (this.position + count > this.bytes.length) throw malformed();
    this.position += count;
    return this.bytes.subarray(this.position - count, this.position);
  }

  byte(): number {
    const value = this.bytes[this.position++];
    if (value === undefined) throw malformed();
    return value;
  }

  /** Takes the next byte if it is this ID. */
  has(id: number): boolean {
    const isThere = this.bytes[this.position] === id;
    this.position += Number(isThere);
    return isThere;
  }

  expect(id: number): void {
    if (!this.has(id)) throw malformed();
  }

  /** The format lets a list be kept in a stream of its own, which no program does. */
  expectInline(): void {
    if (this.byte() !== 0) throw unsupported('its list of entries is spread over several streams');
  }

  number(): number {
    const first = this.byte();
    const more = Math.clz32(~(first << 24));
    let value = (first & (0x7f >> more)) * 2 ** (8 * more);
    for (let index = 0; index < more; index += 1) value += this.byte() * 2 ** (8 * index);
    if (!Number.isSafeInteger(value)) throw malformed();
    return value;
  }

  /** A number of items. Each needs some room in the header, so a false one cannot use up the memory. */
  count(): number {
    const value = this.number();
    if (value > this.bytes.length) throw malformed();
    return value;
  }

  numbers(count: number): number[] {
    return Array.from({ length: count }, () => this.number());
  }

  bits(count: number): boolean[] {
    const bytes = this.take(Math.ceil(count / 8));
    return Array.from({ length: count }, (_, index) => ((bytes[index >> 3] ?? 0) & (0x80 >> (index & 7))) !== 0);
  }

  /** Which of `count` items have a value. */
  defined(count: number): boolean[] {
    return this.byte() === 0 ? this.bits(count) : new Array<boolean>(count).fill(true);
  }

  checksums(count: number): (number | undefined)[] {
    return this.defined(count).map((isThere) => (isThere ? this.take(4).readUInt32LE() : undefined));
  }
}
