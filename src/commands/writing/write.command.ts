import { defineCommand } from '../../core/command.js';
import { BadValue } from '../../core/option-type.js';
import { choice, integer, optionKind, parseText, path, text } from '../../core/options.js';
import { output } from '../../core/outputs.js';
import type { ScriptForm } from '../../core/script-form.js';

const exactInteger = optionKind<bigint, bigint | number | string>({
  shape: 'single',
  form: 'a whole number, decimal or with `0x`',
  parse(input) {
    const written = typeof input === 'bigint' || Number.isSafeInteger(input) ? String(input) : parseText(input);
    const [, sign, digits] = /^([-+]?)(0x[\da-f]+|\d+)$/i.exec(written) ?? [];
    if (digits === undefined) throw new BadValue();
    return sign === '-' ? -BigInt(digits) : BigInt(digits);
  },
});

const options = {
  path: path({ required: true, help: 'File to write. Missing parents are created.' }),
  content: text({ verbatim: true, help: 'What to write. It is never trimmed, and no newline is added.' }),
  contentEncoding: choice(['hex', 'base64'], {
    lenient: true,
    help: 'Decode `content` to bytes first. White space in it is ignored.',
  }),
  integer: exactInteger({
    help: "Write this number as bytes instead of `content`. A negative one is in two's complement.",
  }),
  width: integer({ min: 1, max: 8, help: 'How many bytes `integer` takes; 4 if not set.' }),
  byteOrder: choice(['big', 'little', 'big-endian', 'little-endian'], {
    lenient: true,
    help: 'Byte order of `integer`; big if not set.',
  }),
};
const outputs = { path: output.text('Absolute path of the file.') };

function forms(name: string): ScriptForm<keyof typeof options, never>[] {
  return [
    { signature: ['path', { rest: 'content' }], keywords: [] },
    {
      name: `${name}_BYTES`,
      signature: ['path'],
      synopsis: `file(${name}_BYTES <path> HEX <digits> | BASE64 <text> | INTEGER <number> [WIDTH <bytes>] [BYTE_ORDER big|little])`,
      hook: () => import('./write-bytes.script.js'),
    },
  ];
}

export const write = defineCommand({
  name: 'write',
  summary: 'Write text or bytes to a file.',
  details: 'The file is written in place, so links to it and its mode stay, and a read-only file is written too.',
  options,
  outputs,
  positionals: ['path', 'content'],
  script: forms('WRITE'),
  example: { path: 'out/version.txt', content: '1.2.0' },
  load: async () => ({ run: (await import('./write.js')).runWrite }),
});

export const append = defineCommand({
  name: 'append',
  summary: 'Add text or bytes to the end of a file.',
  options,
  outputs,
  positionals: ['path', 'content'],
  script: forms('APPEND'),
  example: { path: 'out/firmware.bin', integer: 465435, width: 4 },
  load: async () => ({ run: (await import('./write.js')).runAppend }),
});
