// Tells the formats apart by their first bytes.
import { FileStepError } from '../../core/errors.js';
import type { BinaryFile } from './binary-file.js';

export type Platform = 'linux+elf' | 'windows+pe' | 'macos+macho';

const FORMAT_NAMES: Readonly<Record<Platform, string>> = {
  'linux+elf': 'an ELF',
  'windows+pe': 'a PE',
  'macos+macho': 'a Mach-O',
};

const MAGIC_LENGTH = 8;
// A Java class starts as a fat file does, but has its version, 45 or more, in place of the number of architectures.
const MAGICS: readonly (readonly [Platform, RegExp])[] = [
  ['linux+elf', /^7f454c46/],
  ['windows+pe', /^4d5a/],
  ['macos+macho', /^(?:feedfac[ef]|c[ef]faedfe|cafebab[ef]000000[01])/],
];

export function platformOf(file: BinaryFile): Platform | undefined {
  const start = file.start(MAGIC_LENGTH).toString('hex');
  return MAGICS.find(([, magic]) => magic.test(start))?.[0];
}

function describeOther(file: BinaryFile): string {
  const start = file.start(MAGIC_LENGTH).toString('latin1');
  if (start === '') return ': it is empty';
  if (start.startsWith('#!')) return ': it is a script';
  return start === '!<arch>\n' ? ': it is a static library' : '';
}

/** Returns the file's platform, which has to be `expected` if that is given. */
export function requirePlatform(file: BinaryFile, expected?: Platform): Platform {
  const found = platformOf(file);
  if (found && found === (expected ?? found)) return found;
  const wanted = expected ? FORMAT_NAMES[expected] : 'an ELF, PE or Mach-O';
  const actual = found ? `: it is ${FORMAT_NAMES[found]} file` : describeOther(file);
  throw new FileStepError('INVALID_BINARY', `"${file.name}" is not ${wanted} file${actual}`, {
    hint: 'One call reads the programs and shared libraries of one platform.',
  });
}
