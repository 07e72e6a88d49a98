// The options of all that unpacks: archive-extract, download, and the entries of setup.
import { BadValue } from '../../core/option-type.js';
import { integer, list, listKind, optionKind, parseText, pathList, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { DEFAULT_LIMITS } from '../../engines/archive/unpack/limits.js';
import { parseProgramLine, type ProgramLine } from '../../engines/tools/program-line.js';

const byteCount = optionKind<number, number | string>({
  shape: 'single',
  form: 'a number of bytes, or a size such as `500MB` or `2GiB`',
  parse(input) {
    const written = typeof input === 'number' ? String(input) : parseText(input);
    const [, digits, unit = '', ending = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(i?B)?|B)?$/i.exec(written) ?? [];
    const factor = (ending.length === 1 ? 1000 : 1024) ** (unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0);
    if (digits === undefined) throw new BadValue();
    return Math.ceil(Number(digits) * factor);
  },
});

const programList = listKind<ProgramLine, string>('`NAME`, `PATTERN` or `PATTERN -> NAME`', (item) => {
  const line = parseProgramLine(parseText(item));
  if (!line) throw new BadValue({ hint: 'What follows the arrow is the name of a file, without a folder.' });
  return line;
});

export const unpackOptions = {
  bin: programList({
    help: 'Programs to make executable and put on the PATH of later steps. A file that is no archive gets this name.',
  }),
  addToPath: pathList({ help: 'Directories, relative to where the archive is unpacked, to put on the PATH too.' }),
  patterns: list({
    allowEmpty: true,
    help: 'Unpack only these entries. `*` matches `/` too, and a directory stands for its content. Each has to match.',
  }),
  patternsExclude: list({ allowEmpty: true, help: 'Leave out these entries. Written like `patterns`.' }),
  stripComponents: integer({
    default: 0,
    help: 'Drop this many leading parts of each name, after patterns are matched. As in tar, `./` counts as one.',
  }),
  encoding: text({ help: 'Encoding of names that are not marked as UTF-8, such as `cp850`, `shift_jis` or `gbk`.' }),
  maxSize: byteCount({
    default: DEFAULT_LIMITS.maxSize,
    help: 'Refuse to unpack more than this in all; 64 GiB unless set. 0 lifts the limit.',
  }),
  maxEntries: integer({
    default: DEFAULT_LIMITS.maxEntries,
    help: 'Refuse an archive with more entries than this. 0 lifts the limit.',
  }),
};

export const programsOutput = output.list('Absolute paths of the programs that `bin` names.');
