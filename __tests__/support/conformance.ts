import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { checkCase } from '../conformance/lib/check.mjs';
import { removeTree } from '../conformance/lib/fixture.mjs';
import { oracleRunner, productRunner } from '../conformance/lib/runners.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { CLI, CMAKE, MACHINE_NODE } from './programs.js';

/** Declares a test for each case (see conformance/README.md) that compares dist/ with real CMake. */
export function compareWithCMake(title, cases, { node = MACHINE_NODE } = {}) {
  describe(title, () => {
    const setup = { cmake: CMAKE, oracle: oracleRunner(CMAKE), product: productRunner(`"${node}" "${CLI}" run`) };
    beforeAll(async () => {
      process.umask(0o022);
      setup.tempDir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'filestep-cases-')));
      setup.server = await startServer(setup.tempDir);
    });
    afterAll(async () => {
      setup.server.close();
      await removeTree(setup.tempDir);
    });
    for (const [index, testCase] of cases.entries()) {
      test.concurrent(testCase.name, async ({ expect }) => {
        const { verdict, reason, details } = await checkCase(testCase, `case${index}`, setup);
        expect(verdict, [reason, ...details].join('\n')).toBe('PASS');
      });
    }
  });
}
