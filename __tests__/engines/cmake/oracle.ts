// Puts many small questions to real CMake and to filestep, each in one run.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { runScript } from '../../../dist/index.js';
import { CMAKE, run, tool } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

/** SEED=7 SCALE=20 searches wider. */
export function sample(arbitrary, count) {
  return fc.sample(arbitrary, { seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.SCALE ?? 1) });
}

export const wordOf = (pieces, maxLength, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((word) => word.join(''));

export const REFUSED = 'refused';

/**
 * What a project makes of each call, which writes the file `out/<index>`: the bytes as Latin-1, or REFUSED.
 * CMake goes on generating after an expression has failed, and names the line.
 */
export async function generatedByCMake(contents, { preamble = [], options = '' } = {}) {
  const head = ['cmake_minimum_required(VERSION 4.3)', 'project(x NONE)', ...preamble];
  const calls = contents.map((text, index) => `file(GENERATE OUTPUT out/${index} CONTENT [==[${text}]==] ${options})`);
  const cwd = scratch({ 'CMakeLists.txt': [...head, ...calls].join('\n') });
  const args = ['-G', 'Unix Makefiles', '-S.', '-B.', '-DCMAKE_MAKE_PROGRAM=true', '-DCMAKE_BUILD_TYPE=Debug'];
  const { stderr, signal } = await run(CMAKE, args, { cwd });
  const written = fs.readdirSync(path.join(cwd, 'out')).length;
  if (signal) throw new Error(`CMake crashed at ${contents[written]}: ${stderr.slice(-300)}`);
  const failed = new Set(
    [...stderr.matchAll(/Error at CMakeLists.txt:(\d+)/g)].map(([, line]) => line - head.length - 1),
  );
  return contents.map((_, index) => (failed.has(index) ? REFUSED : fs.readFileSync(`${cwd}/out/${index}`, 'latin1')));
}

/** Runs calls that each write `out/<index>`, and lists those for which filestep writes something else than CMake. */
export async function differingCalls(calls, files) {
  const script = ['cmake_minimum_required(VERSION 4.3)', ...calls].join('\n');
  const [theirs, ours] = [0, 1].map(() => scratch({ ...files, 'script.cmake': script, 'CMakeFiles/': '' }));
  await tool(CMAKE, ['-P', 'script.cmake'], { cwd: theirs });
  await runScript({ scriptFile: 'script.cmake', workingDirectory: ours });
  const written = (directory, index) => fs.readFileSync(`${directory}/out/${index}`, 'latin1');
  return calls
    .map((call, index) => ({ call, cmake: written(theirs, index), filestep: written(ours, index) }))
    .filter(({ cmake, filestep }) => cmake !== filestep);
}
