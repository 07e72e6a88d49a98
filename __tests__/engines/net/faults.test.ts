import { once } from 'node:events';
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { scratch } from '../../support/scratch.js';
import { redirect, sendFile, serve, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const SIZE = 150_000;
const [FIRST, SECOND] = [0, SIZE].map((start) => noise(2 * SIZE).subarray(start, start + SIZE));
const CLEAR_ERRORS = ['HASH_MISMATCH', 'HTTP_ERROR', 'NETWORK_ERROR', 'TIMEOUT'];

const CUTS = ['close', 'reset', 'stall', 'change'];
const REFUSALS = { busy: [503], challenge: [202], limit: [403, { 'retry-after': 0 }] };
const BENT = ['part as 200', 'unmarked part', 'odd head', 'cut chunk', 'no length'];
const KINDS = [...CUTS, 'close', 'close', 'silence', 'hang up', 'redirect', 'flip', ...Object.keys(REFUSALS), ...BENT];
/** These may fail a download that has retries left. */
const GRAVE = ['challenge', 'flip', 'change'];

const fault = fc.record({ kind: fc.constantFrom(...KINDS), at: fc.nat(SIZE - 1) });
const scenario = fc.record({
  faults: fc.array(fault, { minLength: 1, maxLength: 5 }),
  isPinned: fc.boolean(),
  isSecure: fc.constantFrom(false, false, true),
  start: fc.constantFrom(0, 0, 1000),
  ranges: fc.constantFrom(true, true, false),
  ifRange: fc.boolean(),
  validator: fc.constantFrom('etag', 'etag', 'last-modified', 'none'),
});

/** The replies that Node's server would not write. */
function bend({ kind, at }, run, { socket, headers }, validator) {
  const start = Number(/\d+/.exec(headers.range ?? '0'));
  const send = (lines, body, end = () => socket.end()) =>
    socket.write(
      Buffer.concat([Buffer.from(['HTTP/1.1 200 OK', ...validator, ...lines, '', ''].join('\n')), body]),
      end,
    );
  const [whole, length] = [run.current, `Content-Length: ${SIZE - start}`];
  if (kind === 'part as 200')
    send([length, `Content-Range: bytes ${start}-${SIZE - 1}/${SIZE}`], whole.subarray(start));
  if (kind === 'unmarked part') send([length], whole.subarray(start));
  if (kind === 'odd head') send(['X: a', ' \x01', `Content-Length: ${SIZE}`, `Content-Length: ${SIZE}`], whole);
  if (kind === 'cut chunk') {
    send(
      ['Transfer-Encoding: chunked', `Content-Length: ${at}`],
      Buffer.concat([Buffer.from(`${SIZE.toString(16)}\n`), whole.subarray(0, at)]),
    );
  }
  // Only TLS lets a client tell this cut from the end.
  if (kind === 'no length') send([], whole.subarray(0, run.isSecure ? at : SIZE), () => socket.destroy());
}

/** Plays the next fault of a scenario, and behaves once there are no more. */
function answer(run, request, response) {
  const { kind, at } = run.pending.shift() ?? {};
  if (kind === 'silence') return;
  if (kind === 'hang up') return request.socket.destroy();
  if (kind in REFUSALS) return response.writeHead(...REFUSALS[kind]).end();
  if (kind === 'redirect') return redirect(response, `${request.url}/on`);

  const content = Buffer.from(run.current);
  // Without a pin, no client can tell a flipped bit from the file.
  if (kind === 'flip' && run.isPinned) content[at] ^= 1;
  const version = run.current === FIRST ? 1 : 2;
  const value = { etag: `"${version}"`, 'last-modified': new Date(version * 1e9).toUTCString() }[run.validator];
  run.lastServed = run.current;
  if (BENT.includes(kind)) return bend({ kind, at }, run, request, value ? [`${run.validator}: ${value}`] : []);
  // A TLS socket cannot be reset.
  const then = kind === 'change' || (kind === 'reset' && run.isSecure) ? 'close' : kind;
  const cut = CUTS.includes(kind) && { cutAt: at, then };
  sendFile(request, response, content, { ...run, ...cut, headers: value ? { [run.validator]: value } : {} });
  if (kind === 'change') run.current = run.current === FIRST ? SECOND : FIRST;
}

test('200 seeded runs with cuts, stalls, changed bytes and bent replies end in the right file, or an error and the old one', async () => {
  const runs = fc
    .sample(scenario, { seed: 4, numRuns: 200 })
    .map((run) => ({ ...run, pending: [...run.faults], current: FIRST }));
  const handle = (request, response) => answer(runs[request.url.split('/')[1]], request, response);
  const [plain, secure] = [await serve(handle), await serve(handle, { tls: {} })];
  const tlsCainfo = `${scratch({ ca: secure.cert })}/ca`;
  const running = [];
  for (const [index, { isPinned, isSecure, start }] of runs.entries()) {
    const { url, server } = isSecure ? secure : plain;
    const expectedHash = isPinned ? sha256(FIRST.subarray(start)) : undefined;
    const options = { files: { out: 'old' }, inactivityTimeout: 1, tlsCainfo, rangeStart: start, expectedHash };
    running.push(get(`${url}/${index}`, options));
    // All at once, they would stall in the server's queue.
    await once(server, 'request');
  }
  const outcomes = await Promise.all(running);
  for (const [index, { error, saved, hash, cwd, log }] of outcomes.entries()) {
    const { isPinned, lastServed, faults, start } = runs[index];
    const label = `run ${index}: ${JSON.stringify(faults)} ${error?.message}`;
    expect(fs.readdirSync(cwd), label).toEqual(['out']);
    // On a busy machine, a stall may come that the server did not play.
    const isMild =
      faults.length <= 3 && faults.every(({ kind }) => !GRAVE.includes(kind)) && !log.includes('no data moved');
    if (isMild) expect(error, label).toBeUndefined();
    if (error) expect([CLEAR_ERRORS.includes(error.code), saved.toString()], label).toEqual([true, 'old']);
    else
      expect([sha256(saved), hash], label).toEqual(
        Array(2).fill(sha256((isPinned ? FIRST : lastServed).subarray(start))),
      );
  }
  const failures = outcomes.filter(({ error }) => error).length;
  expect(failures).toBeGreaterThan(10);
  expect(failures).toBeLessThan(100);
});
