import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScript } from '../../../dist/index.js';
import { CMAKE, run } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';
import { REFUSED, sample, wordOf } from './oracle.js';

const VARIABLES = 'set(A B)\nset(B [[q"@A@\\]])\nset(AB off)\nset(A/B x)\nset(ENV{A} env)\n';
const PIECES = [
  '${',
  '${',
  '${A}',
  '$ENV{',
  '$X{',
  '@A@',
  '#cmakedefine ',
  '# cmakedefine01 ',
  '\\n',
  ...'AAAB}}}@@$\\/;"< {é',
];

test('CONFIGURE agrees with CMake on random templates', async () => {
  const options = fc.subarray(['@ONLY', 'ESCAPE_QUOTES', 'NEWLINE_STYLE DOS']);
  const cases = sample(fc.tuple(wordOf([...PIECES, '${n}', '${r}'], 6), options), 500);
  // Each call is one line, so that CMake's errors tell which have failed.
  const calls = cases.map(([template, chosen], index) => {
    const content = template
      .replace(/[\\"$@]/g, '\\$&')
      .replaceAll('\\${n}', '\\n')
      .replaceAll('\\${r}', '\\r');
    return `file(CONFIGURE OUTPUT ${index} CONTENT "${content}" ${chosen.join(' ')})`;
  });
  const [theirs, ours] = [scratch(), scratch()];
  const differences = [];
  const failed = new Set();
  for (let first = 0; first < calls.length;) {
    const head = `cmake_minimum_required(VERSION 4.3)\n${VARIABLES}`;
    fs.writeFileSync(`${theirs}/script`, head + calls.slice(first).join('\n'));
    const { stderr } = await run(CMAKE, ['-P', 'script'], { cwd: theirs });
    const lines = [...stderr.matchAll(/Error at script:(\d+)/g)].map(
      ([, line]) => first + Number(line) - head.split('\n').length,
    );
    lines.forEach((index) => failed.add(index));
    first = (lines.at(-1) ?? calls.length) + 1;
  }
  for (const [index, call] of calls.entries()) {
    const cmake = failed.has(index) ? REFUSED : fs.readFileSync(`${theirs}/${index}`, 'latin1');
    const filestep = await runScript({ script: VARIABLES + call, workingDirectory: ours }).then(
      () => fs.readFileSync(`${ours}/${index}`, 'latin1'),
      (error) => (error.code === 'INVALID_TEMPLATE' ? REFUSED : error.message),
    );
    if (cmake !== filestep) differences.push(`${call} gives "${filestep}", but in CMake "${cmake}"`);
  }
  expect(differences.slice(0, 25)).toEqual([]);
  expect(failed.size / calls.length).toBeLessThan(0.5);
});
