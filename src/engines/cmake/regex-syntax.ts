// Parses CMake's regular expressions. They know bytes only, so pattern and text are both byte strings here.
import { FileStepError } from '../../core/errors.js';
import { formatNumber, quote } from '../../core/format.js';
import { toByteString } from './byte-string.js';

export type Quantifier = '*' | '+' | '?';

export type Atom =
  /** One byte out of a set. `members` has a 1 at each. */
  | { readonly kind: 'set'; readonly members: Uint8Array }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'group'; readonly number: number; readonly branches: Branches };

export interface Piece {
  readonly atom: Atom;
  readonly quantifier: Quantifier | undefined;
}

/** Alternatives, each a sequence. */
export type Branches = readonly (readonly Piece[])[];

export interface Syntax {
  readonly branches: Branches;
  readonly groupCount: number;
}

const MOST_GROUPS = 31;
const LONGEST_PATTERN = 65_535;
const HINT =
  "CMake's regular expressions have ^ $ . [ ] [^ ] * + ? | ( ) only, and \\ makes the next character literal.";

function setOf(character: string): Atom {
  const members = new Uint8Array(256);
  members[character.charCodeAt(0)] = 1;
  return { kind: 'set', members };
}

function neverEmpty(atom: Atom): boolean {
  if (atom.kind !== 'group') return atom.kind === 'set';
  return atom.branches.every((pieces) =>
    pieces.some((piece) => (piece.quantifier ?? '+') === '+' && neverEmpty(piece.atom)),
  );
}

class Parser {
  private readonly bytes: string;
  private position = 0;
  private groupCount = 0;

  constructor(private readonly source: string) {
    this.bytes = toByteString(source);
  }

  parse(): Syntax {
    if (this.bytes.length > LONGEST_PATTERN)
      throw this.error(`it is longer than ${formatNumber(LONGEST_PATTERN)} bytes`);
    const branches = this.branches();
    if (this.take(')')) throw this.error('a ")" has no "("');
    return { branches, groupCount: this.groupCount };
  }

  private branches(): Branches {
    const branches: Piece[][] = [];
    do {
      const pieces: Piece[] = [];
      while (!['', '|', ')'].includes(this.peek())) pieces.push(this.piece());
      branches.push(pieces);
    } while (this.take('|'));
    return branches;
  }

  private piece(): Piece {
    const atom = this.atom();
    const quantifier = this.quantifier();
    if (quantifier === undefined) return { atom, quantifier };
    if (quantifier !== '?' && !neverEmpty(atom))
      throw this.error(`"${quantifier}" repeats something that can be empty`);
    const second = this.quantifier();
    if (second !== undefined) throw this.error(`"${second}" cannot follow "${quantifier}"`);
    return { atom, quantifier };
  }

  private quantifier(): Quantifier | undefined {
    return (['*', '+', '?'] as const).find((character) => this.take(character));
  }

  private atom(): Atom {
    const stray = this.quantifier();
    if (stray !== undefined) throw this.error(`"${stray}" follows nothing`);
    if (this.take('^')) return { kind: 'start' };
    if (this.take('$')) return { kind: 'end' };
    if (this.take('.')) return { kind: 'set', members: new Uint8Array(256).fill(1) };
    if (this.take('[')) return this.bracket();
    if (this.take('(')) return this.group();
    if (this.take('\\') && this.peek() === '') throw this.error('it ends in a backslash');
    return setOf(this.bytes.charAt(this.position++));
  }

  private group(): Atom {
    const number = ++this.groupCount;
    if (number > MOST_GROUPS) throw this.error(`it has more than ${MOST_GROUPS} groups`);
    const branches = this.branches();
    if (!this.take(')')) throw this.error('a "(" has no ")"');
    return { kind: 'group', number, branches };
  }

  private bracket(): Atom {
    const isNegated = this.take('^');
    const close = this.bytes.indexOf(']', this.position + 1);
    if (close < 0) throw this.error('a "[" has no "]"');
    const listed = Buffer.from(this.bytes.slice(this.position, close), 'latin1');
    this.position = close + 1;
    const members = new Uint8Array(256).fill(Number(isNegated));
    for (let index = 0; index < listed.length; index += 1) {
      const isRange = listed[index] === 0x2d && index > 0 && index < listed.length - 1;
      const first = listed.readUInt8(isRange ? index - 1 : index);
      const last = listed.readUInt8(isRange ? ++index : index);
      if (first > last) throw this.error('a range in [ ] runs backwards');
      members.fill(Number(!isNegated), first, last + 1);
    }
    return { kind: 'set', members };
  }

  private peek(): string {
    return this.bytes.charAt(this.position);
  }

  private take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.position += 1;
    return isNext;
  }

  private error(reason: string): FileStepError {
    const message = `the regular expression ${quote(this.source)} cannot be compiled: ${reason}`;
    return new FileStepError('INVALID_PATTERN', message, { hint: HINT });
  }
}

export function parseRegex(source: string): Syntax {
  return new Parser(source).parse();
}
