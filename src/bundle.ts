// The one entry that ncc bundles, so that no package stands twice in dist/. The files that users start only call these.

export const action = (): Promise<typeof import('./frontends/action/main.js')> => import('./frontends/action/main.js');
export * as cli from './frontends/cli/main.js';
export * as library from './index.js';
export const codecWorker = (): Promise<typeof import('./engines/archive/codecs/worker.js')> =>
  import('./engines/archive/codecs/worker.js');
export const extractWorker = (): Promise<typeof import('./engines/archive/extract-worker.js')> =>
  import('./engines/archive/extract-worker.js');
export const cacheClient = (): Promise<typeof import('./engines/store/cache-client.js')> =>
  import('./engines/store/cache-client.js');
// Both @actions/core and @actions/cache import this. It is too small for a chunk of its own, and would stand in both.
export * as httpClientAuth from '@actions/http-client/lib/auth';
