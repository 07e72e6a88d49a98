// These check what is asked of macOS and Windows, with a stand-in for their `open`. They do not run those kernels.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { acquire } from '../../../src/engines/lock/acquire.js';
import { exclusiveOpen } from '../../../src/engines/lock/exclusive-open.js';
import { holderAddress } from '../../../src/engines/lock/holder.js';
import { scratch } from '../../support/scratch.js';

const failWith = (code) => () => {
  throw Object.assign(new Error(code), { code, syscall: 'open' });
};

describe.each([
  ['darwin', 0x26, 'EAGAIN'],
  ['win32', 0x10000002, 'EBUSY'],
])('%s', (platform, flags, busy) => {
  test('opens with its lock flag, and tries again while another holds the file', async () => {
    const file = path.join(scratch({ a: 'kept' }), 'a');
    const open = vi.fn().mockImplementationOnce(failWith(busy)).mockImplementationOnce(failWith(busy));
    const mechanism = exclusiveOpen(platform, open.mockReturnValue(42));
    expect(await mechanism.take(file)).toBeUndefined();
    expect(await mechanism.wait(file, new AbortController().signal)).toBe(42);
    expect(open.mock.calls).toEqual(Array(3).fill([file, flags]));
    expect(fs.readFileSync(file, 'utf8')).toBe('kept');
  });

  test('stops waiting when told to', async () => {
    const mechanism = exclusiveOpen(platform, failWith(busy));
    expect(await mechanism.wait(path.join(scratch(), 'a'), AbortSignal.timeout(80))).toBeUndefined();
  });

  test('does not take a refusal for a rival', async () => {
    const taking = exclusiveOpen(platform, failWith('EACCES')).take(path.join(scratch(), 'a'));
    await expect(taking).rejects.toMatchObject({ code: 'PERMISSION_DENIED', fatal: true });
  });
});

test('a system with no mechanism is named', async () => {
  await expect(acquire('/a', 0, { platform: 'aix' })).rejects.toThrow('no way to lock a file on aix');
});

test('a holder on Windows listens on a named pipe', () => {
  expect(holderAddress('ab', 'C:\\temp', 'win32')).toBe('\\\\.\\pipe\\filestep-ab');
});
