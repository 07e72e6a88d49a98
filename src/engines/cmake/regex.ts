// CMake's regular expressions, which match bytes.
import { fromByteString, toByteString } from './byte-string.js';
import { RegexBacktracker } from './regex-backtracker.js';
import { type Marks, RegexMachine } from './regex-machine.js';
import { parseRegex } from './regex-syntax.js';
import { RegexTable } from './regex-table.js';
import { TextBuilder } from './text-builder.js';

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

const MOST_KEPT = 100;
const compiled = new Map<string, CMakeRegex>();

function capturesOf(bytes: string, marks: Marks): Captures {
  const captures: Captures = [];
  for (let slot = 0; slot < marks.length; slot += 2) {
    const start = marks[slot] ?? -1;
    captures.push(start < 0 ? undefined : bytes.slice(start, marks[slot + 1]));
  }
  return captures;
}

function build(source: string): CMakeRegex {
  const machine = new RegexMachine(parseRegex(fromByteString(source)));
  const backtracker = new RegexBacktracker(machine);
  let table: RegexTable | undefined;
  const find = (bytes: string, offset: number, mustAdvance: boolean): Marks | undefined =>
    (backtracker.suits(bytes) ? backtracker : machine).find(bytes, offset, mustAdvance);
  return {
    source,
    test: (bytes) => (table ??= new RegexTable(machine)).test(bytes),
    exec(bytes) {
      const marks = find(bytes, 0, false);
      return marks && capturesOf(bytes, marks);
    },
    replaceAll(bytes, replacement) {
      const replaced = new TextBuilder();
      let done = 0;
      for (let marks = find(bytes, 0, false); marks;) {
        const [start = 0, end = 0] = marks;
        replaced.add(bytes.slice(done, start)).add(replacement(capturesOf(bytes, marks)));
        done = end;
        marks = find(bytes, end, start === end);
      }
      return replaced.add(bytes.slice(done)).text();
    },
  };
}

/** For a pattern and texts that are byte strings. A loop may call it in every round. Throws INVALID_PATTERN. */
export function compileByteRegex(source: string): CMakeRegex {
  let regex = compiled.get(source);
  if (regex) return regex;
  if (compiled.size >= MOST_KEPT) compiled.clear();
  compiled.set(source, (regex = build(source)));
  return regex;
}

/** Throws INVALID_PATTERN. */
export function compileRegex(source: string): CMakeRegex {
  const regex = build(toByteString(source));
  const asText = (captures: Captures): Captures => captures.map((bytes) => bytes && fromByteString(bytes));
  return {
    source,
    test: (text) => regex.test(toByteString(text)),
    exec(text) {
      const captures = regex.exec(toByteString(text));
      return captures && asText(captures);
    },
    replaceAll: (text, replacement) =>
      fromByteString(regex.replaceAll(toByteString(text), (captures) => toByteString(replacement(asText(captures))))),
  };
}
