// The kind of option that gives a file's mode.
import { looseName, suggest } from '../../core/names.js';
import { BadValue, type Dialect, type Option, type OptionSettings } from '../../core/option-type.js';
import { parseItems, parseText } from '../../core/options.js';

const BITS: ReadonlyMap<string, number> = new Map([
  ['OWNER_READ', 0o400],
  ['OWNER_WRITE', 0o200],
  ['OWNER_EXECUTE', 0o100],
  ['GROUP_READ', 0o040],
  ['GROUP_WRITE', 0o020],
  ['GROUP_EXECUTE', 0o010],
  ['WORLD_READ', 0o004],
  ['WORLD_WRITE', 0o002],
  ['WORLD_EXECUTE', 0o001],
  ['SETUID', 0o4000],
  ['SETGID', 0o2000],
]);
const NAMES = [...BITS.keys()];
const OCTAL = /^(?:0o?)?([0-7]{3,4})$/i;

export type PermissionsInput = string | number | readonly string[];

function wordBits(word: string, dialect: Dialect): number {
  const [, digits] = dialect === 'plain' ? (OCTAL.exec(word) ?? []) : [];
  if (digits !== undefined) return parseInt(digits, 8);
  const name = dialect === 'plain' ? NAMES.find((known) => looseName(known) === looseName(word)) : word;
  const bits = BITS.get(name ?? '');
  if (bits !== undefined) return bits;
  const isOctalInScript = dialect === 'cmake' && OCTAL.test(word);
  const known = `The names are ${NAMES.join(', ')}.`;
  throw new BadValue({
    item: word,
    hint: isOctalInScript ? `A script takes no octal. ${known}` : suggest(word, NAMES, known),
  });
}

/** A number is a mode, as in `node:fs`. One above 0o777 is far more likely 755 written without `0o`. */
function numberBits(mode: number): number {
  if (Number.isInteger(mode) && mode >= 0 && mode <= 0o777) return mode;
  throw new BadValue({ hint: 'Write it as 0o755 or "755". A mode with special bits has to be text.' });
}

/** The mode that permission words add up to, or undefined for no words. Throws BadValue. */
export function parsePermissions(input: unknown, dialect: Dialect): number | undefined {
  if (typeof input === 'number') return numberBits(input);
  const items = parseItems(input, parseText);
  const words = dialect === 'plain' ? items.flatMap((item) => item.split(/[\s,;]+/)).filter(Boolean) : items;
  if (words.length === 0) return undefined;
  // Adding up two whole modes would grant more than either does.
  if (dialect === 'plain' && words.filter((word) => OCTAL.test(word)).length > 1) {
    throw new BadValue({ item: words.join(' '), hint: 'Give one octal mode.' });
  }
  return words.reduce((mode, word) => mode | wordBits(word, dialect), 0);
}

/** Its value is a mode, or undefined if it is not given. */
export function permissions(
  settings: Pick<OptionSettings<number>, 'help' | 'keyword' | 'allowEmpty'>,
): Option<number | undefined, PermissionsInput, 'optional'> {
  return {
    shape: 'list',
    form: 'names such as `OWNER_READ`, or outside scripts an octal mode such as `755`',
    parse: parsePermissions,
    ...settings,
  };
}
