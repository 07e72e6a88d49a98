// Some tools spread an entry over several lines. Here it becomes one, in a form that read-line.ts knows.
import { algorithmNamed } from './pin.js';
import { isGrouped, splitAtLabel } from './read-line.js';

export interface Line {
  readonly text: string;
  /** Of its first part, from 1. */
  readonly number: number;
}

/** Looks at the lines from `start` on, and gives the one line that `count` of them make. */
type Joiner = (lines: readonly Line[], start: number) => { text: string; count: number } | undefined;

const PROPERTY = /^\s*(Algorithm|Hash|Path) +:(?: |$)/;
const CERTUTIL_TITLE = /^(\w+) hash of (?:file )?(.+):$/;
const GPG_TAG = /^[\w-]+ = /;
const GROUPS = /^[\da-f]{2,8}(?:\s+[\da-f]{2,8})*$/i;
/** The rest of such a line is a name, whatever it looks like. */
const STARTS_WITH_DIGEST = /^\\?[\da-f]{32,}\s/i;

const textAt = (lines: readonly Line[], index: number): string => lines[index]?.text.trim() ?? '';

/** Get-FileHash through Format-List, which indents the rest of a value that is too long for its line. */
const joinProperties: Joiner = (lines, start) => {
  const values = new Map<string, string>();
  let [end, isSound] = [start, true];
  for (let line; (line = lines[end]);) {
    const [label = '', key] = PROPERTY.exec(line.text) ?? [];
    if (key === undefined || key === values.keys().next().value) break;
    let value = line.text.slice(label.length);
    for (end += 1; (line = lines[end])?.text.search(/\S/) === label.length; end += 1) value += line?.text.trimStart();
    isSound &&= !values.has(key);
    values.set(key, value.trim());
  }
  if (!values.has('Hash') && values.size < 2) return undefined;
  const digits = (isSound && values.get('Hash')) || '?';
  return { text: `${values.get('Algorithm') ?? ''}(${values.get('Path') ?? ''}) = ${digits}`, count: end - start };
};

const joinCertutil: Joiner = (lines, start) => {
  const [, algorithm, name] = CERTUTIL_TITLE.exec(textAt(lines, start)) ?? [];
  if (algorithm === undefined || !algorithmNamed(algorithm)) return undefined;
  const line = textAt(lines, start + 1);
  const count = textAt(lines, start + 2).startsWith('CertUtil: ') ? 3 : 2;
  const isDigest = isGrouped(line) || /^\w+$/.test(line);
  // The title may be a person's, above lines of another form.
  if (!isDigest && count < 3) return undefined;
  const digits = isDigest ? line.replace(/\s/g, '') : '?';
  return { text: `${algorithm} (${name}) = ${digits}`, count };
};

/** gpg wraps its groups of digits, and gives a long name a line of its own. */
const joinGroups: Joiner = (lines, start) => {
  const parts = [textAt(lines, start)];
  const next = (): string => textAt(lines, start + parts.length);
  if (parts[0]?.endsWith(':') && isGrouped(next().replace(GPG_TAG, ''))) parts.push(next());
  const digits = splitAtLabel(parts.at(-1) ?? '').tail;
  if (!isGrouped(digits) || STARTS_WITH_DIGEST.test(textAt(lines, start))) return undefined;
  const width = digits.search(/\s/);
  while (GROUPS.test(next()) && next().search(/\s|$/) === width) parts.push(next());
  return { text: parts.join(' '), count: parts.length };
};

/** `lines` has no blank ones. */
export function* unwrap(lines: readonly Line[]): Generator<Line> {
  for (let start = 0, line; (line = lines[start]);) {
    const joined = joinProperties(lines, start) ?? joinCertutil(lines, start) ?? joinGroups(lines, start);
    yield joined ? { text: joined.text, number: line.number } : line;
    start += joined?.count ?? 1;
  }
}
