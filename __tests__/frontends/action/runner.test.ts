// What follows from how a runner passes inputs and takes outputs.
import fs from 'node:fs';
import path from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { action, job } from '../../support/action.js';
import { readProjectFile } from '../../support/manual.js';
import { readTree, scratch } from '../../support/scratch.js';
import { serveFiles, sha256 } from '../../support/servers.js';

const warningsOf = ({ stdout }) => stdout.match(/(?<=^::warning::).*/gm) ?? [];

test.each([
  [{}, []],
  [{ 'expected-hash': '' }, [/^expected-hash is set but empty/]],
  [{ 'checksum-file': '\n' }, [/^checksum-file is set but empty/]],
  [{ 'checksum-file': '', 'expected-hash': sha256('abc') }, []],
])('a download with %j warns of an input that an expression left empty', async (inputs, expected) => {
  const { url } = await serveFiles({ f: 'abc' });
  const step = await action({ command: 'download', url: `${url}/f`, path: 'f', ...inputs });
  expect([step.code, warningsOf(step)]).toEqual([0, expected.map((text) => expect.stringMatching(text))]);
});

test('an empty working-directory warns', async () => {
  const step = await action(
    { command: 'remove-recurse', paths: 'build', 'working-directory': '' },
    { env: { HOME: scratch() } },
  );
  expect(warningsOf(step)).toEqual([expect.stringMatching(/^working-directory is set but empty/)]);
});

test.each(['^VERSION ', '^VERSION \n'])('the regex %j keeps its space', async (regex) => {
  const cwd = scratch({ v: 'VERSIONX 1\nVERSION 2\n' });
  expect((await action({ command: 'strings', path: 'v', regex }, { cwd })).outputs.strings).toBe('["VERSION 2"]');
});

test('a number in variables stays as it was written, and a malformed line is named but not shown', async () => {
  const { step, cwd } = job();
  const inputs = { command: 'configure', output: 'o', content: '@V@ @L@ @T@' };
  await step({ ...inputs, variables: '{"V": 1.10, "L": [1e3, -0.50], "T": "a\\"1.0"}' });
  expect(readTree(cwd)).toEqual({ o: '1.10 1e3;-0.50 a"1.0' });
  const { stdout } = await step({ ...inputs, variables: 'V=1\n\nhunter2\n' });
  expect([stdout.includes('line 3 of variables'), stdout.includes('hunter2')]).toEqual([true, false]);
});

test("a job's own INPUT_ variable is named, with the way out", async () => {
  const { code, stdout } = await job().step({ command: 'write', path: 'a' }, { INPUT_VERSION: '1.2' });
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/INPUT_VERSION: rename that, or set it to '' in the "env:"/),
  ]);
});

test('outputs that differ only in letter case warn, and result stays the outcome', async () => {
  const step = await action({ script: 'file(WRITE a abc)\nfile(SIZE a size)\nfile(MD5 a SIZE)\nfile(SIZE a RESULT)' });
  const asRunnerSees = Object.fromEntries(
    Object.entries(step.outputs).map(([name, value]) => [name.toLowerCase(), value]),
  );
  expect(asRunnerSees.result).toBe('0');
  expect(warningsOf(step)).toEqual([
    expect.stringContaining('"size" and "SIZE"'),
    expect.stringContaining('"RESULT" and "result"'),
  ]);
});

test('a copy of more files than an output holds warns, and a list that no step can take is pointed out', async () => {
  const folder = `src/${`${'d'.repeat(250)}/`.repeat(12)}`;
  const { step, cwd } = job({
    cwd: scratch(Object.fromEntries(Array.from({ length: 340 }, (_, n) => [`${folder}${n}`, '']))),
  });
  const copy = await step({ command: 'copy', paths: 'src/', destination: 'out' });
  expect([copy.code, copy.outputs.count, copy.outputs.paths]).toEqual([0, '340', undefined]);
  expect(warningsOf(copy)).toEqual([expect.stringContaining('outputs-file')]);
  expect(fs.readdirSync(path.join(cwd, folder.replace('src', 'out')))).toHaveLength(340);
  const listed = await step({ command: 'glob-recurse', patterns: 'src/1*' });
  expect([listed.outputs.count, listed.stdout]).toEqual([
    '111',
    expect.stringMatching(/128 KiB.*outputs-file.*paths-from/),
  ]);
});

test('the post step runs only once something is pending', async () => {
  const condition = parse(readProjectFile('action.yml')).runs['post-if'].replace('always()', 'true');
  const runsPost = ({ exported }) => {
    const tree = new Parser(new Lexer(condition).lex().tokens, ['env'], []).parse();
    return new Evaluator(tree, JSON.parse(JSON.stringify({ env: exported }), data.reviver)).evaluate().value;
  };
  const { step } = job();
  expect(runsPost(await step({ command: 'write', path: 'a' }))).toBe(false);
  const locked = await step({ command: 'lock', path: 'a' });
  expect([runsPost(locked), (await locked.post()).stdout]).toEqual([true, expect.stringContaining('Released')]);
});
