import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { NODES, ROOT, run } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';

describe.each(NODES)('on %s', (_, node) => {
  test('the demo runs with nothing installed, and leaves nothing behind', async () => {
    const [cwd, TMPDIR] = [scratch(), scratch()];
    for (const name of ['action.yml', 'dist', 'docs', 'package.json', 'scripts', 'src'])
      fs.cpSync(path.join(ROOT, name), path.join(cwd, name), { recursive: true });
    const before = readTree(cwd);
    const { code, stdout, stderr } = await run(node, ['scripts/demo.js'], { cwd, env: { PATH: '', TMPDIR } });
    expect([code, stderr], stdout).toEqual([0, '']);
    expect(stdout).toMatch(/source: network[^]*source: tool-cache[^]*key: demo-/);
    expect([readTree(cwd), readTree(TMPDIR)]).toEqual([before, {}]);
  });
});
