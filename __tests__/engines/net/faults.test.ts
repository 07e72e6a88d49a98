import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { redirect, sendFile, serve, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const SIZE = 150_000;
const [FIRST, SECOND] = [0, SIZE].map((start) => noise(2 * SIZE).subarray(start, start + SIZE));
const CLEAR_ERRORS = ['HASH_MISMATCH', 'HTTP_ERROR', 'NETWORK_ERROR', 'TIMEOUT'];

const fault = fc.record({
  kind: fc.constantFrom('close', 'close', 'reset', 'stall', 'silence', 'hang up', 'busy', 'redirect', 'flip', 'change'),
  at: fc.nat(SIZE - 1),
});
const scenario = fc.record({
  faults: fc.array(fault, { minLength: 1, maxLength: 5 }),
  isPinned: fc.boolean(),
  ranges: fc.constantFrom(true, true, false),
  ifRange: fc.boolean(),
  validator: fc.constantFrom('etag', 'etag', 'last-modified', 'none'),
});

/** Plays the next fault of a scenario, and behaves once there are no more. */
function answer(run, request, response) {
  const { kind, at } = run.pending.shift() ?? {};
  if (kind === 'silence') return;
  if (kind === 'hang up') return request.socket.destroy();
  if (kind === 'busy') return response.writeHead(503).end();
  if (kind === 'redirect') return redirect(response, `${request.url}/on`);

  const content = Buffer.from(run.current);
  // Without a pin, no client can tell a flipped bit from the file.
  if (kind === 'flip' && run.isPinned) content[at] ^= 1;
  const version = run.current === FIRST ? 1 : 2;
  const value = { etag: `"${version}"`, 'last-modified': new Date(version * 1e9).toUTCString() }[run.validator];
  const isCut = ['close', 'reset', 'stall', 'change'].includes(kind);
  const cut = isCut && { cutAt: at, then: kind === 'change' ? 'close' : kind };
  sendFile(request, response, content, { ...run, ...cut, headers: value ? { [run.validator]: value } : {} });
  run.lastServed = run.current;
  if (kind === 'change') run.current = run.current === FIRST ? SECOND : FIRST;
}

test('200 seeded runs with cuts, stalls and changed bytes end in the right file, or an error and the old one', async () => {
  const runs = fc
    .sample(scenario, { seed: 4, numRuns: 200 })
    .map((run) => ({ ...run, pending: [...run.faults], current: FIRST }));
  const { url } = await serve((request, response) => answer(runs[request.url.split('/')[1]], request, response));
  const outcomes = await Promise.all(
    runs.map(({ isPinned }, index) =>
      get(`${url}/${index}`, {
        files: { out: 'old' },
        inactivityTimeout: 1,
        expectedHash: isPinned ? sha256(FIRST) : undefined,
      }),
    ),
  );
  for (const [index, { error, saved, hash, cwd }] of outcomes.entries()) {
    const { isPinned, lastServed, faults } = runs[index];
    const label = `run ${index}: ${JSON.stringify(faults)} ${error?.message}`;
    expect(fs.readdirSync(cwd), label).toEqual(['out']);
    if (error) expect([CLEAR_ERRORS.includes(error.code), saved.toString()], label).toEqual([true, 'old']);
    else expect([sha256(saved), hash], label).toEqual(Array(2).fill(sha256(isPinned ? FIRST : lastServed)));
  }
  const failures = outcomes.filter(({ error }) => error).length;
  expect(failures).toBeGreaterThan(10);
  expect(failures).toBeLessThan(100);
});
