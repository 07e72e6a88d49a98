// Reads JSON as CMake does, which JSON.parse cannot: integers have 64 bits and differ from other numbers, comments and
// a last comma are allowed, and what follows the value is ignored.
import { toByteString } from '../byte-string.js';
import { checkItemCount } from '../lists.js';
import { invalid } from './checks.js';

/** A bigint is a number that was written as an integer and fits. */
export type Json = null | boolean | bigint | number | string | Json[] | Map<string, Json>;

const DEEPEST_NESTING = 1000;
const IGNORED = /[ \t\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?/y;
const WORD = /true|false|null/y;
const PLAIN_TEXT = /[^"\\]+/y;
const UNICODE_ESCAPE = /\\u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|\\u(?![dD][89abAB])[\da-fA-F]{4}/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

function bytesOfEscape(escape: string): string {
  const units = escape.split('\\u').slice(1);
  return toByteString(Buffer.from(String.fromCharCode(...units.map((unit) => parseInt(unit, 16)))).toString());
}

class Reader {
  private position: number;
  private values = 0;

  constructor(private readonly source: string) {
    this.position = source.startsWith('\xef\xbb\xbf') ? 3 : 0;
  }

  value(depth: number): Json {
    checkItemCount((this.values += 1), 'the JSON text');
    if (depth > DEEPEST_NESTING) throw this.expected(`at most ${DEEPEST_NESTING} levels of nesting`);
    if (this.skip('"')) return this.string();
    if (this.skip('[')) {
      const items: Json[] = [];
      this.each(']', () => items.push(this.value(depth + 1)));
      return items;
    }
    if (this.skip('{')) {
      const members = new Map<string, Json>();
      this.each('}', () => members.set(this.name(), this.value(depth + 1)));
      return members;
    }
    const word = this.take(WORD);
    if (word === undefined) return this.number();
    return word === 'null' ? null : word === 'true';
  }

  private each(closing: string, read: () => unknown): void {
    while (!this.skip(closing)) {
      read();
      if (this.skip(closing)) return;
      if (!this.skip(',')) throw this.expected(`"," or "${closing}"`);
    }
  }

  private name(): string {
    if (!this.skip('"')) throw this.expected('a name in double quotes');
    const name = this.string();
    if (!this.skip(':')) throw this.expected('":"');
    return name;
  }

  private number(): bigint | number {
    const written = this.take(NUMBER) ?? 'none';
    if (/^-?\d{0,20}$/.test(written)) {
      const integer = written === '-' ? 0n : BigInt(written);
      if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return integer;
    }
    if (Number.isNaN(Number(written))) throw this.expected('a value');
    return Number(written);
  }

  /** Starts after the opening quote. */
  private string(): string {
    for (let text = ''; ;) {
      text += this.take(PLAIN_TEXT) ?? '';
      const next = this.source[this.position];
      if (next === undefined) throw this.expected('a closing quote');
      if (next === '"') {
        this.position += 1;
        return text;
      }
      text += this.escape();
    }
  }

  private escape(): string {
    const unicode = this.take(UNICODE_ESCAPE);
    if (unicode !== undefined) return bytesOfEscape(unicode);
    const character = ESCAPES.get(this.source.charAt(this.position + 1));
    if (character === undefined) throw this.expected('an escape sequence');
    this.position += 2;
    return character;
  }

  /** Passes over spaces and comments, and then over this character if it is next. */
  private skip(character: string): boolean {
    while (this.source[this.position] !== character) if (this.take(IGNORED) === undefined) return false;
    this.position += 1;
    return true;
  }

  private take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    return pattern.test(this.source) ? this.source.slice(start, (this.position = pattern.lastIndex)) : undefined;
  }

  private expected(what: string): Error {
    const before = this.source.slice(0, this.position);
    const place = `line ${before.split('\n').length}, column ${before.length - before.lastIndexOf('\n')}`;
    return invalid(
      `the text is not JSON: expected ${what} in ${place}`,
      'Put the argument in quotes, as in "${json}".',
    );
  }
}

export function readJson(source: string): Json {
  return new Reader(source).value(1);
}
