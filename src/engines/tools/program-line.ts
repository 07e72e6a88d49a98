// A line of `bin`. Descriptors import this, so it stays light.

export interface ProgramLine {
  readonly pattern: string;
  /** What follows the arrow. */
  readonly name: string | undefined;
}

/** Whether this can be the name of a file on any system, and is no pattern. */
export function isPlainName(text: string): boolean {
  return !/^\.*$|[\\/:*?"<>|\p{Cc}]/u.test(text);
}

/** `NAME`, `PATTERN` or `PATTERN -> NAME`. */
export function parseProgramLine(line: string): ProgramLine | undefined {
  const [pattern = '', name, ...more] = line.split('->').map((part) => part.trim());
  const isValid = !/^[./]*$/.test(pattern) && more.length === 0 && (name === undefined || isPlainName(name));
  return isValid ? { pattern, name } : undefined;
}
