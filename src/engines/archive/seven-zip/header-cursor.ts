import { ByteCursor } from '../byte-cursor.js';
import { malformedList, unsupported } from '../faults.js';

/** Reads the kinds of value that a 7z header is made of. */
export class HeaderCursor extends ByteCursor {
  /** Takes the next byte if it is this ID. */
  has(id: number): boolean {
    const isThere = this.bytes[this.position] === id;
    this.position += Number(isThere);
    return isThere;
  }

  expect(id: number): void {
    if (!this.has(id)) throw malformedList();
  }

  /** The format lets a list be kept in a stream of its own, which no program does. */
  expectInline(): void {
    if (this.byte() !== 0) throw unsupported('its list of entries is spread over several streams');
  }

  /** Its 64 bits may be more than a number holds exactly. */
  roughNumber(): number {
    const first = this.byte();
    const more = Math.clz32(~(first << 24));
    let value = (first & (0x7f >> more)) * 2 ** (8 * more);
    for (let index = 0; index < more; index += 1) value += this.byte() * 2 ** (8 * index);
    return value;
  }

  number(): number {
    const value = this.roughNumber();
    if (!Number.isSafeInteger(value)) throw malformedList();
    return value;
  }

  /** A number of items. Each needs some room in the header, so a false one cannot use up the memory. */
  count(): number {
    const value = this.number();
    if (value > this.bytes.length) throw malformedList();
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
