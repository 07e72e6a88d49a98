import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { COMMANDS } from '../../../src/commands/registry.generated.js';
import { subCommandsOf } from '../../../src/frontends/script/forms.js';
import { LATER_KEYWORDS } from '../../../src/frontends/script/later-keywords.js';
import { scratch } from '../../support/scratch.js';

async function run(script, files = {}) {
  const workingDirectory = scratch({ source: 'abc', ...files });
  return runScript({ script: `set(here "${pathToFileURL(workingDirectory)}")\n${script}`, workingDirectory });
}

test('the table has every keyword that a released sub-command has gained', () => {
  const { commands } = JSON.parse(readFileSync('__tests__/promises/1.0.0/interface.json', 'utf8'));
  const released = Object.values(commands).flatMap(({ keywords = '' }) => keywords.split(' '));
  const gained = COMMANDS.flatMap(subCommandsOf)
    .filter(({ name }) => released.includes(name))
    .flatMap((sub) =>
      [...sub.keywords.keys(), ...Object.keys(sub.form.variables ?? {})].map((word) => `${sub.name}.${word}`),
    )
    .filter((word) => !released.includes(word));
  const listed = Object.entries(LATER_KEYWORDS).flatMap(([name, words]) => words.map((word) => `${name}.${word}`));
  expect(listed.sort()).toEqual(gained.sort());
});

test.each(LATER_KEYWORDS.DOWNLOAD)('DOWNLOAD takes %s for a file and a variable', async (word) => {
  const outputs = await run(`file(DOWNLOAD \${here}/source ${word} SIZE ${word})\nfile(READ ${word} text)`);
  expect(outputs).toMatchObject({ [word]: '3', text: 'abc' });
});

test.each(LATER_KEYWORDS.UPLOAD)('UPLOAD takes %s for a file and a variable', async (word) => {
  const outputs = await run(`file(UPLOAD ${word} \${here}/sent STATUS ${word})\nfile(READ sent text)`, { [word]: 'x' });
  expect(outputs).toMatchObject({ [word]: ['0', '"No error"'], text: 'x' });
});

test('the archive calls take them for names', async () => {
  const script = `
    file(ARCHIVE_CREATE OUTPUT PREFIX PATTERNS source FILES BIN PROGRAMS)
    file(ARCHIVE_EXTRACT INPUT PREFIX DESTINATION ADD_TO_PATH PATTERNS FILES BIN source)
    file(GLOB names RELATIVE \${CMAKE_SOURCE_DIR}/ADD_TO_PATH ADD_TO_PATH/*)`;
  expect((await run(script, { FILES: '', BIN: '', PROGRAMS: '' })).names).toEqual(['BIN', 'FILES', 'source']);
});

test('they are keywords where they cannot be names', async () => {
  await expect(run('file(DOWNLOAD ${here}/source copy BIN)')).rejects.toThrow('BIN needs a value');
  const script = `
    file(ARCHIVE_CREATE OUTPUT a.tar PATTERNS source PREFIX top)
    file(DOWNLOAD \${here}/a.tar PATTERNS top/source EXTRACT_TO out)
    file(READ out/top/source text)`;
  expect((await run(script)).text).toBe('abc');
});
