import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { append, runScript, write } from '../../../dist/index.js';
import { CLI, NODE_24, run } from '../../support/programs.js';
import { readTree, scratch } from '../../support/scratch.js';

const written = async (options) =>
  fs.readFileSync((await write({ path: 'a', workingDirectory: scratch(), ...options })).path, 'hex');

test.each([
  [{ integer: 465435, width: 4 }, '00071a1b'],
  [{ integer: 465435 }, '00071a1b'],
  [{ integer: '465435', width: 3, byteOrder: 'little' }, '1b1a07'],
  [{ integer: '18446744073709551615', width: 8 }, 'ffffffffffffffff'],
  [{ integer: 9007199254740993n, width: 8 }, '0020000000000001'],
  [{ integer: '-128', width: 1 }, '80'],
  [{ integer: '0xFF', width: 1 }, 'ff'],
  [{ content: '00 07\r\n1A 1b\n', contentEncoding: 'hex' }, '00071a1b'],
  [{ content: 'AAca\nGw==\n', contentEncoding: 'base64' }, '00071a1b'],
  [{ content: '-_8', contentEncoding: 'base64' }, 'fbff'],
  [{}, ''],
])('%o writes "%s"', async (options, hex) => {
  expect(await written(options)).toBe(hex);
});

test.each([
  [{ integer: 256, width: 1 }, 'does not fit in 1 byte'],
  [{ integer: -129, width: 1 }, 'does not fit'],
  [{ integer: '18446744073709551616', width: 8 }, 'does not fit'],
  [{ integer: 2 ** 53 + 2, width: 8 }, 'expected a whole number'],
  [{ integer: '1.5' }, 'expected a whole number'],
  [{ integer: 1, content: 'x' }, 'both content and an integer'],
  [{ width: 2 }, 'integer is required'],
  [{ content: 'abc', contentEncoding: 'hex' }, 'middle of a byte'],
  [{ content: 'ag', contentEncoding: 'hex' }, 'character 2'],
  [{ content: 'AA=A', contentEncoding: 'base64' }, 'character 3'],
])('%o is an error, and the file stays', async (options, message) => {
  const workingDirectory = scratch({ a: 'old' });
  await expect(write({ path: 'a', workingDirectory, ...options })).rejects.toThrow(message);
  expect(readTree(workingDirectory)).toEqual({ a: 'old' });
});

test('scripts write bytes with WRITE_BYTES and APPEND_BYTES', async () => {
  const workingDirectory = scratch({ HEX: 'old' });
  const script = `file(WRITE_BYTES HEX HEX 00ff)
    file(APPEND_BYTES HEX BASE64 AQI=)
    file(APPEND_BYTES HEX INTEGER 465435 WIDTH 4)
    file(APPEND_BYTES HEX INTEGER 1 WIDTH 2 BYTE_ORDER LITTLE)
    file(APPEND_BYTES HEX CONTENT 0a CONTENT_ENCODING hex)`;
  await runScript({ script, workingDirectory });
  await append({ path: 'HEX', content: 'A', workingDirectory });
  expect(fs.readFileSync(path.join(workingDirectory, 'HEX'), 'hex')).toBe('00ff010200071a1b01000a41');
});

test.runIf(process.platform !== 'win32').each(['write', 'append'])(
  '%s loses nothing when the space runs out',
  async (command) => {
    const cwd = scratch({ old: 'precious' });
    for (const name of ['old', 'new']) {
      const limited = ['-c', 'trap "" XFSZ; ulimit -f 4; exec "$@"', 'sh', NODE_24, CLI];
      expect((await run('sh', [...limited, command, name, 'x'.repeat(50_000)], { cwd })).stderr).toContain('DISK_FULL');
    }
    expect(readTree(cwd)).toEqual({ old: 'precious' });
  },
);
