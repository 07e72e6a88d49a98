import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { timestamp } from '../../../dist/index.js';
import { action } from '../../support/action.js';
import { cli, NODES } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';

function stamped() {
  const directory = scratch({ a: '' });
  fs.utimesSync(`${directory}/a`, 0, 1_000_000_000.5);
  return directory;
}

test('the library gives the time to the microsecond', async () => {
  const options = { path: 'a', format: '%S.%f', utc: true, workingDirectory: stamped() };
  expect(await timestamp(options)).toMatchObject({ timestamp: '40.500000' });
});

describe.each(NODES)('on %s', (_, node) => {
  test('the CLI obeys TZ', async () => {
    const { stdout } = await cli(['timestamp', 'a', '%H:%M %z'], { cwd: stamped(), env: { TZ: 'Asia/Kolkata' }, node });
    expect(stdout).toBe('07:16 +0530\n');
  });

  test('the Action gives an empty value and a warning for a missing file', async () => {
    const { code, outputs, stdout } = await action({ command: 'timestamp', path: 'absent' }, { node });
    expect([code, outputs.timestamp]).toEqual([0, '']);
    expect(stdout).toMatch(/::warning.*"absent": no such file/);
  });
});
