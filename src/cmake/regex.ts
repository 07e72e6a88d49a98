// CMake's regular expressions, which match bytes.
import { fromByteString, toByteString } from './byte-string.js';
import { type Marks, RegexMachine } from './regex-machine.js';
import { type Atom, type Branches, parseRegex, type Piece } from './regex-syntax.js';

/** The whole match, then each group. A group that took no part is undefined. */
export type Captures = (string | undefined)[];

export interface CMakeRegex {
  readonly source: string;
  /** Whether any part of the text matches. */
  test(text: string): boolean;
  exec(text: string): Captures | undefined;
  /** Replaces every match. `^` matches at the start of the text only. */
  replaceAll(text: string, replacement: (captures: Captures) => string): string;
}

// JavaScript's engine is many times faster than the machine, but it backtracks. It answers only whether there is a
// match, and only where it has few ways to try.
const NATIVE_LONGEST_TEXT = 2048;
const NATIVE_MOST_QUANTIFIERS = 12;

function allPieces(branches: Branches): Piece[] {
  return branches
    .flat()
    .flatMap((piece) => [piece, ...(piece.atom.kind === 'group' ? allPieces(piece.atom.branches) : [])]);
}

function backtracksLittle(branches: Branches): boolean {
  const quantified = allPieces(branches).filter(({ quantifier }) => quantifier !== undefined);
  const repeatsGroup = quantified.some(({ atom, quantifier }) => atom.kind === 'group' && quantifier !== '?');
  return !repeatsGroup && quantified.length <= NATIVE_MOST_QUANTIFIERS;
}

function nativeAtom(atom: Atom): string {
  if (atom.kind === 'group') return `(?:${nativeSource(atom.branches)})`;
  if (atom.kind !== 'set') return atom.kind === 'start' ? '(?:^)' : '(?:$)';
  const escape = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`;
  const listed = [...atom.members.keys()].filter((byte) => atom.members[byte]).map(escape);
  return listed.length === 1 ? listed.join('') : `[${listed.join('')}]`;
}

function nativeSource(branches: Branches): string {
  return branches
    .map((pieces) => pieces.map(({ atom, quantifier }) => nativeAtom(atom) + (quantifier ?? '')).join(''))
    .join('|');
}

function capturesOf(bytes: string, marks: Marks): Captures {
  return Array.from({ length: marks.length / 2 }, (_, group) => {
    const [start = -1, end] = marks.slice(2 * group);
    return start < 0 ? undefined : fromByteString(bytes.slice(start, end));
  });
}

/** Throws INVALID_PATTERN. */
export function compileRegex(source: string): CMakeRegex {
  const syntax = parseRegex(source);
  const machine = new RegexMachine(syntax);
  const native = backtracksLittle(syntax.branches) ? new RegExp(nativeSource(syntax.branches)) : undefined;
  return {
    source,
    test(text) {
      const bytes = toByteString(text);
      if (native && bytes.length <= NATIVE_LONGEST_TEXT) return native.test(bytes);
      return machine.find(bytes, 0, false) !== undefined;
    },
    exec(text) {
      const bytes = toByteString(text);
      const marks = machine.find(bytes, 0, false);
      return marks && capturesOf(bytes, marks);
    },
    replaceAll(text, replacement) {
      const bytes = toByteString(text);
      let [replaced, done] = ['', 0];
      for (let marks = machine.find(bytes, 0, false); marks;) {
        const [start = 0, end = 0] = marks;
        replaced += bytes.slice(done, start) + toByteString(replacement(capturesOf(bytes, marks)));
        done = end;
        marks = machine.find(bytes, end, start === end);
      }
      return fromByteString(replaced + bytes.slice(done));
    },
  };
}
