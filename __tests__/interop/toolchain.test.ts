// A real toolchain, packed by the system's tar and xz.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { zip } from '../support/archives.js';
import { CMAKE, tool } from '../support/programs.js';
import { scratch } from '../support/scratch.js';
import { script, toolProject } from '../support/tools.js';
import { playSteps } from '../support/workflow.js';

test('one step installs a program, a .gz, a zip and CMake, the next runs them, and a second job makes no request', async () => {
  const site = scratch();
  const archive = path.join(site, 'cmake.tar.xz');
  // A copy, because other tests set the mode of the original, which tar takes for a change.
  fs.cpSync(path.resolve(CMAKE, '../..'), path.join(site, 'cmake-4'), { recursive: true, dereference: true });
  await tool('tar', ['-I', 'xz -0 -T2', '-cf', archive, 'cmake-4'], { cwd: site });
  const { pin, cwd, requests, environment } = await toolProject(
    `bare: { url: URL/bare, bin: bare }
packed: { url: URL/packed.gz, bin: packed }
plain: { url: URL/plain.zip, bin: plain }
cmake: { url: URL/cmake.tar.xz, bin: [cmake, ctest] }`,
    {
      bare: fs.readFileSync('/bin/true'),
      'packed.gz': gzipSync(script('packed')),
      'plain.zip': zip([{ name: 'plain', content: script('plain') }]),
      'cmake.tar.xz': fs.readFileSync(archive),
    },
  );
  await pin();
  // CMake finds its modules only if it has stayed among its siblings.
  fs.writeFileSync(path.join(cwd, 'probe.cmake'), 'include(CMakePrintHelpers)\nmessage("${CMAKE_ROOT}")');
  const steps = [
    { uses: './', with: { command: 'setup' } },
    {
      id: 'use',
      run: 'bare; ctest --version; echo said=$(packed; plain; cmake -P probe.cmake 2>&1) >> "$GITHUB_OUTPUT"',
    },
  ];
  const env = { GITHUB_API_URL: environment.GITHUB_API_URL, RUNNER_TOOL_CACHE: scratch() };
  for (const run of ['first', 'second']) {
    const { use } = await playSteps(steps, { cwd, env });
    expect(use.outputs.said, run).toMatch(/^packed plain \S+\/filestep-tools-[^/]+\/cmake\/\S+\/share\/cmake-4/);
    expect(requests, run).toHaveLength(8);
  }
}, 300_000);
