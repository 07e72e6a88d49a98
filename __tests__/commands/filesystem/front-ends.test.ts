import path from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../../dist/index.js';
import { kebabCase } from '../../../src/core/names.js';
import { job } from '../../support/action.js';
import { NODE_24, NODES, outputsOf } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const files = { 'é b': 'text', 'd/x.c': 'x', 'd/y.h': 'y', link: { link: 'd' } };

/** The function, its inputs, some of its outputs with the directory as `~`, and the changes to the tree. */
const CALLS = [
  ['touch', { paths: ['new'] }, {}, { new: '' }],
  ['touchNocreate', { paths: ['new'] }, {}, {}],
  ['glob', { patterns: ['*'], listDirectories: false }, { paths: ['~/é b'], count: 1 }, {}],
  ['globRecurse', { patterns: ['*.c'], followSymlinks: true, relative: 'd' }, { paths: ['../link/x.c', 'x.c'] }, {}],
  ['makeDirectory', { paths: ['p/q', 'd'] }, {}, { 'p/q/': '' }],
  ['remove', { paths: ['é b', 'link'] }, {}, { 'é b': undefined, link: undefined }],
  ['removeRecurse', { paths: ['d'] }, {}, { 'd/x.c': undefined, 'd/y.h': undefined }],
  ['rename', { source: 'é b', destination: 'c', noReplace: true }, { path: '~/c' }, { 'é b': undefined, c: 'text' }],
  ['copyFile', { source: 'é b', destination: 'c', inputMayBeRecent: true }, { path: '~/c' }, { c: 'text' }],
  [
    'copy',
    { paths: ['d'], destination: 'o', rules: ['REGEX "\\.h$" EXCLUDE'] },
    { paths: ['~/o/d/x.c'] },
    { 'o/d/x.c': 'x' },
  ],
  ['install', { paths: ['é b'], destination: 'o', rename: 'c' }, { paths: ['~/o/c'], count: 1 }, { 'o/c': 'text' }],
  ['size', { path: 'é b' }, { size: 4 }, {}],
  ['readSymlink', { path: 'link' }, { target: 'd' }, {}],
  ['createLink', { source: 'd', destination: 'l', symbolic: true }, { path: '~/l' }, { l: { link: 'd' } }],
  ['realPath', { path: 'x.c', baseDirectory: 'link' }, { path: '~/d/x.c' }, {}],
  ['relativePath', { directory: 'd', path: 'é b' }, { path: '../é b' }, {}],
  ['toCmakePath', { path: 'a\\b:c/' }, { path: 'a/b;c' }, {}],
  ['toNativePath', { path: 'a//b' }, { path: 'a/b' }, {}],
];

const byAction = (node) => async (name, inputs, cwd) => {
  const written = Object.entries(inputs).map(([input, value]) => [kebabCase(input), [value].flat().join('\n')]);
  const { code, outputs } = await job({ cwd, node }).step({ command: kebabCase(name), ...Object.fromEntries(written) });
  expect(code).toBe(0);
  return Object.fromEntries(
    Object.entries(outputs).map(([output, text]) => [output, /^[[\d]/.test(text) ? JSON.parse(text) : text]),
  );
};
const byCli = (node) => (name, inputs, cwd) => {
  const words = Object.entries(inputs).flatMap(([input, value]) =>
    [value].flat().map((item) => `--${kebabCase(input)}=${item}`),
  );
  return outputsOf([kebabCase(name), ...words], { cwd, node });
};

describe.each([
  ['the Action', byAction(NODE_24)],
  [`the CLI on ${NODES[1][0]}`, byCli(NODES[1][1])],
  ['the library', (name, inputs, workingDirectory) => library[name]({ ...inputs, workingDirectory, environment: {} })],
])('%s', (_, call) => {
  test.each(CALLS)('%s', async (name, inputs, outputs, changes) => {
    const cwd = scratch(files);
    const results = await call(name, inputs, cwd);
    expect(JSON.parse(JSON.stringify(results).replaceAll(cwd, '~'))).toMatchObject(outputs);
    expect(readTree(cwd)).toEqual({ ...files, ...changes });
  });
});

test('the paths of a glob feed the next step, also when there are none', async () => {
  const { cwd, step } = job({ cwd: scratch({ 'a;b.tmp': '', '::error::x.tmp': '', kept: '' }) });
  for (const count of ['2', '0']) {
    const { outputs } = await step({ command: 'glob', patterns: '*.tmp' });
    expect(outputs.count).toBe(count);
    expect((await step({ command: 'remove', paths: outputs.paths })).code).toBe(0);
  }
  expect(readTree(cwd)).toEqual({ kept: '' });
  expect((await step({ command: 'remove-recurse' })).stdout).toContain('MISSING_OPTION');
});

test('a list too long for the environment goes through a file', async () => {
  const { cwd, step } = job({ cwd: scratch(files) });
  const list = path.join(scratch(), 'list.json');
  await step({ command: 'glob-recurse', patterns: '*.c', relative: '.', 'outputs-file': list });
  await step({ command: 'copy', 'paths-from': list, 'files-from-dir': '.', destination: 'o' });
  expect(readTree(cwd)).toEqual({ ...files, 'o/d/x.c': 'x' });
});

test("a script's matches are a JSON array, and names in the log stay text", async () => {
  const { step } = job({ cwd: scratch({ 'd/a;b': '', 'd/c\n::error::x': '' }) });
  const script = 'file(GLOB found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/d d/*)\nfile(INSTALL d DESTINATION o)';
  const { outputs, stdout } = await step({ script });
  expect(JSON.parse(outputs.found)).toEqual(['a;b', 'c\n::error::x']);
  expect(stdout).toContain('Installing: ');
  expect(stdout).not.toMatch(/^::error/m);
});
