// The library as a part of a user's own program.
import path from 'node:path';
import { expect, test } from 'vitest';
import { NODE_24, ROOT, run, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';

const bin = (name) => path.join(ROOT, 'node_modules', name);
const PROGRAM = `import { archiveCreate, size } from 'filestep';
size({ path: 'main.mjs' })
  .then(() => archiveCreate({ output: 'a.tar.xz', paths: 'main.mjs' }))
  .then(({ count }) => console.log('packed', count), (error) => console.log(error.code, error.hint));`;

const BUNDLERS = {
  'esbuild, as CommonJS': (external) => [
    bin('esbuild/bin/esbuild'),
    'main.mjs',
    '--bundle',
    '--platform=node',
    '--outfile=out/index.cjs',
    ...(external ? ['--external:filestep'] : []),
  ],
  'esbuild, as a module': (external) => [
    bin('esbuild/bin/esbuild'),
    'main.mjs',
    '--bundle',
    '--platform=node',
    '--format=esm',
    '--outfile=out/index.mjs',
    ...(external ? ['--external:filestep'] : []),
  ],
  ncc: (external) => [
    bin('.bin/ncc'),
    'build',
    'main.mjs',
    '--out',
    'out',
    '--no-cache',
    ...(external ? ['--external', 'filestep'] : []),
  ],
};

async function bundleAndRun(name, external) {
  const cwd = scratch({ 'main.mjs': PROGRAM, 'node_modules/filestep': { link: ROOT } });
  const [program, ...args] = BUNDLERS[name](external);
  await tool(program, args, { cwd });
  const { stdout, stderr } = await run(NODE_24, [`out/index.${name.endsWith('CommonJS') ? 'cjs' : 'mjs'}`], { cwd });
  // Node prints the line of code that threw, too.
  return stdout + (/^\w*Error: .*/m.exec(stderr)?.[0] ?? '');
}

test.each(Object.keys(BUNDLERS))('with %s it works if it is external, and else says so', async (name) => {
  expect(await bundleAndRun(name, true)).toBe('packed 1\n');
  expect(await bundleAndRun(name, false)).toMatch(/Keep it external/);
});

test('pathsFrom can stand in for paths in TypeScript', async () => {
  const source = `import { copy, remove } from 'filestep';
    void remove({ pathsFrom: 'list' });
    void copy({ paths: 'a', pathsFrom: 'list', destination: 'out' });
    // @ts-expect-error: one of the two is needed
    void remove({});
    // @ts-expect-error: the other inputs are needed still
    void copy({ pathsFrom: 'list' });`;
  const cwd = scratch({ 'main.mts': source, 'node_modules/filestep': { link: ROOT } });
  const args = [bin('typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'main.mts'];
  expect(await run(NODE_24, args, { cwd })).toMatchObject({ code: 0, stdout: '' });
});
