// CMake's regular expressions, which match bytes.
import { fromByteString, toByteString } from './byte-string.js';
import { type Marks, RegexMachine } from './regex-machine.js';
import { parseRegex } from './regex-syntax.js';
import { RegexTable } from './regex-table.js';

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

function capturesOf(bytes: string, marks: Marks): Captures {
  return Array.from({ length: marks.length / 2 }, (_, group) => {
    const [start = -1, end] = marks.slice(2 * group);
    return start < 0 ? undefined : fromByteString(bytes.slice(start, end));
  });
}

/** Throws INVALID_PATTERN. */
export function compileRegex(source: string): CMakeRegex {
  const machine = new RegexMachine(parseRegex(source));
  const table = new RegexTable(machine);
  return {
    source,
    test: (text) => table.test(toByteString(text)),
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
