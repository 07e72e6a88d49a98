// A small file server on 127.0.0.1, for the demo, the self-test and the examples in the docs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const DETACHED_LIFETIME_MS = 10 * 60 * 1000;

async function* atPace(chunks, bytesPerSecond) {
  let due = performance.now();
  for await (const chunk of chunks) {
    due += (1000 * chunk.length) / bytesPerSecond;
    if (due > performance.now()) await sleep(due - performance.now());
    yield chunk;
  }
}

/**
 * Serves the files of one directory by their base names. PUT stores one, POST is dropped, and DELETE stops the server.
 * Each answer waits for `latency` milliseconds, and each connection keeps to `bytesPerSecond`.
 */
export async function serve(directory, { latency = 0, bytesPerSecond = Infinity } = {}) {
  const requests = [];
  const close = () => server.close().closeAllConnections();
  const server = http.createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const file = path.join(directory, path.basename(new URL(request.url, 'http://host').pathname));
    try {
      if (latency > 0) await sleep(latency);
      if (request.method === 'DELETE') response.end(close);
      else if (request.method === 'POST') await once(request.resume(), 'end').then(() => response.writeHead(201).end());
      else if (request.method === 'PUT')
        await pipeline(request, fs.createWriteStream(file)).then(() => response.writeHead(201).end());
      else if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) response.writeHead(404).end();
      else
        await pipeline(
          atPace(fs.createReadStream(file, { highWaterMark: Math.min(2 ** 20, bytesPerSecond / 100) }), bytesPerSecond),
          response.writeHead(200, { 'content-length': fs.statSync(file).size }),
        );
    } catch {
      response.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

// `node scripts/serve.js DIRECTORY` prints the URL and leaves the server running for later steps.
if (process.argv[1] && fs.realpathSync(process.argv[1]) === import.meta.filename) {
  if (process.send) {
    const { url, close } = await serve(process.argv[2]);
    setTimeout(close, DETACHED_LIFETIME_MS).unref();
    process.send(url);
  } else {
    const child = spawn(process.execPath, process.argv.slice(1), {
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    console.log(...(await once(child, 'message')).slice(0, 1));
    child.disconnect();
    child.unref();
  }
}
