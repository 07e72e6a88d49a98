// A pinned download with `cache`, against a cache service that starts at once.
import fs from 'node:fs';
import path from 'node:path';
import { expect, vi } from 'vitest';
import { startCacheFront, startLightStore } from './cache-front.js';
import { BASE_ENV } from './programs.js';
import { scratch } from './scratch.js';
import { serveFiles, sha256 } from './servers.js';
import { get } from './transfers.js';

export const TOOL = 'the tool';
export const NEVER = new Promise(() => {});

/** `fetch()` calls the library, with `temp` as RUNNER_TEMP, and checks that nothing is left there. */
export async function cachedDownload(refusals, temp = scratch()) {
  const store = await startLightStore();
  const [front, origin] = [await startCacheFront(store, refusals), await serveFiles({ '': TOOL })];
  const inputs = { command: 'download', url: origin.url, path: 'out', 'expected-hash': sha256(TOOL), cache: true };
  async function fetch(options = {}, env = {}) {
    const environment = { ...BASE_ENV, ...front.env, RUNNER_TEMP: temp, ...env };
    const outcome = await get(origin.url, { expectedHash: sha256(TOOL), cache: true, environment, ...options });
    expect(fs.readdirSync(temp)).toEqual([]);
    return { ...outcome, warnings: outcome.logger.warnings };
  }
  return { store, front, origin, inputs, fetch };
}

/** A PATH whose tar never ends and has a child. `started()` resolves to their ids and that of the process above. */
export function hangingTar() {
  const bin = scratch({ tar: '#!/bin/sh\nsleep 600 &\necho $PPID $$ $! > "$0.ids"\nwait\n' });
  fs.chmodSync(path.join(bin, 'tar'), 0o755);
  const ids = () => /^(\d+) (\d+) (\d+)\n/.exec(fs.readFileSync(path.join(bin, 'tar.ids'), 'utf8')).slice(1);
  return { PATH: `${bin}:${BASE_ENV.PATH}`, started: () => vi.waitFor(ids, 120_000) };
}

function isRunning(id) {
  try {
    return !/\) Z /.test(fs.readFileSync(`/proc/${id}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const allEnded = (ids) => vi.waitFor(() => expect(ids.filter(isRunning)).toEqual([]), 60_000);
