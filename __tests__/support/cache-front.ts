// GitHub's cache service in small: the three calls that @actions/cache makes, and a store for the content.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { buffer, json } from 'node:stream/consumers';
import { startDaemon } from './daemons.js';
import { packageOnDemand } from './packages.js';
import { NODE_24 } from './programs.js';
import { freePort, sendFile, serve } from './servers.js';

/** A store's `newBlob()` gives `{ url, write(bytes) }`. */
export async function startAzurite() {
  // The copy that @actions/cache brings along.
  const { BlobServiceClient, ContainerSASPermissions, StorageSharedKeyCredential } =
    await import('@azure/storage-blob');
  const [main, port] = [path.join(packageOnDemand('azurite', '3.37.0'), 'dist/src/blob/main.js'), await freePort()];
  const key = btoa(randomUUID());
  const options = ['--inMemoryPersistence', '--disableTelemetry', '--skipApiVersionCheck', '--silent'];
  const args = [`AZURITE_ACCOUNTS=account:${key}`, NODE_24, main, '--blobHost', '127.0.0.1', '--blobPort', port];
  const { stop } = await startDaemon('env', [...args, ...options], port);
  const credential = new StorageSharedKeyCredential('account', key);
  const container = new BlobServiceClient(`http://127.0.0.1:${port}/account`, credential).getContainerClient('cache');
  await container.create();
  const access = { permissions: ContainerSASPermissions.parse('rcw'), expiresOn: new Date(Date.now() + 3_600_000) };
  async function newBlob() {
    const blob = container.getBlockBlobClient(randomUUID());
    return { url: await blob.generateSasUrl(access), write: (bytes) => blob.uploadData(bytes) };
  }
  return { newBlob, stop };
}

/** A store that starts at once, and takes blobs in one piece. Set a blob's `cutAt` to have its body cut there. */
export async function startLightStore() {
  const blobs = [];
  const { url, requests } = await serve(async (request, response) => {
    const blob = blobs[/\d+/.exec(request.url)[0]];
    if (request.method === 'PUT') {
      blob.write(await buffer(request));
      return response.writeHead(201).end();
    }
    request.headers.range ??= request.headers['x-ms-range'];
    sendFile(request, response, blob.bytes, { cutAt: request.method === 'GET' ? blob.cutAt : undefined });
  });
  function newBlob() {
    const blob = { url: `${url}/account/cache/${blobs.length}?sig=signature`, write: (bytes) => (blob.bytes = bytes) };
    blobs.push(blob);
    return blob;
  }
  return { newBlob, requests };
}

/** `refusals` maps the name of a call to the status and body that answer it instead. */
export async function startCacheFront(store, refusals = {}) {
  const entries = [];
  const same = (wanted) => (entry) => entry.key === wanted.key && entry.version === wanted.version;
  const calls = {
    GetCacheEntryDownloadURL({ key, version }) {
      const entry = entries.findLast(
        (entry) => entry.isFinal && entry.version === version && entry.key.startsWith(key),
      );
      return [200, entry ? { ok: true, matched_key: entry.key, signed_download_url: entry.blob.url } : { ok: false }];
    },
    async CreateCacheEntry(wanted) {
      if (entries.some(same(wanted))) return [409, { code: 'already_exists', msg: 'cache entry already exists' }];
      const entry = { ...wanted };
      entries.push(entry);
      entry.blob = await store.newBlob();
      return [200, { ok: true, signed_upload_url: entry.blob.url }];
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
