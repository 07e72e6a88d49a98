// GitHub's cache service in small: the three calls that @actions/cache makes, with the content in Azurite.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { json } from 'node:stream/consumers';
// The copy that @actions/cache brings along.
import { BlobServiceClient, ContainerSASPermissions, StorageSharedKeyCredential } from '@azure/storage-blob';
import { startDaemon } from './daemons.js';
import { packageOnDemand } from './packages.js';
import { NODE_24 } from './programs.js';
import { freePort, serve } from './servers.js';

export async function startAzurite() {
  const [main, port] = [path.join(packageOnDemand('azurite', '3.37.0'), 'dist/src/blob/main.js'), await freePort()];
  const key = btoa(randomUUID());
  const options = ['--inMemoryPersistence', '--disableTelemetry', '--skipApiVersionCheck', '--silent'];
  const args = [`AZURITE_ACCOUNTS=account:${key}`, NODE_24, main, '--blobHost', '127.0.0.1', '--blobPort', port];
  const { stop } = await startDaemon('env', [...args, ...options], port);
  const credential = new StorageSharedKeyCredential('account', key);
  const container = new BlobServiceClient(`http://127.0.0.1:${port}/account`, credential).getContainerClient('cache');
  await container.create();
  return { container, stop };
}

/** `refusals` maps the name of a call to the status and body that answer it instead. */
export async function startCacheFront({ container }, refusals = {}) {
  const entries = [];
  const permissions = ContainerSASPermissions.parse('rcw');
  const signed = ({ blob }) => blob.generateSasUrl({ permissions, expiresOn: new Date(Date.now() + 3_600_000) });
  const same = (wanted) => (entry) => entry.key === wanted.key && entry.version === wanted.version;
  const calls = {
    async GetCacheEntryDownloadURL({ key, version }) {
      const entry = entries.findLast(
        (entry) => entry.isFinal && entry.version === version && entry.key.startsWith(key),
      );
      return [
        200,
        entry ? { ok: true, matched_key: entry.key, signed_download_url: await signed(entry) } : { ok: false },
      ];
    },
    async CreateCacheEntry(wanted) {
      if (entries.some(same(wanted))) return [409, { code: 'already_exists', msg: 'cache entry already exists' }];
      const entry = { ...wanted, blob: container.getBlockBlobClient(randomUUID()) };
      entries.push(entry);
      return [200, { ok: true, signed_upload_url: await signed(entry) }];
    },
    FinalizeCacheEntryUpload(wanted) {
      entries.find(same(wanted)).isFinal = true;
      return [200, { ok: true, entry_id: '1' }];
    },
  };
  const { url, requests } = await serve(async (request, response) => {
    const name = path.posix.basename(request.url);
    const wanted = await json(request);
    const [status, body] = await (refusals[name] ?? calls[name](wanted));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  const env = { ACTIONS_CACHE_SERVICE_V2: 'true', ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: 'runtime-token' };
  return { env, entries, requests };
}
