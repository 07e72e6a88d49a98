import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { noise } from '../conformance/kit.mjs';
import { serve, sha256 } from '../support/servers.js';
import { windowsJob } from '../support/windows.js';

const BODY = noise(3_000_000);

test('over TLS, a form arrives whole, and a body without a length needs its close_notify', async () => {
  const forms = [];
  const handle = async (request, response) => {
    const { method, url, socket } = request;
    if (method === 'POST') return response.end(String(forms.push(await buffer(request))));
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.write(BODY, () => (url === '/cut' ? socket.destroy() : socket.end()));
  };
  const { url, cert } = await serve(handle, { tls: {} });
  const job = windowsJob({ ca: cert });
  const shared = { path: 'out\\a.bin', 'tls-cainfo': 'ca', retries: 0 };

  expect((await job.step({ command: 'download', url: `${url}/cut`, ...shared })).outputs.status).toBe('56');
  expect((await job.step({ command: 'download', url, ...shared })).outputs.hash).toBe(sha256(BODY));
  expect((await job.step({ command: 'upload', url, 'form-file': 'asset', ...shared })).outputs.status).toBe('0');
  expect(forms.map((form) => [form.includes('name="asset"; filename="a.bin"'), form.includes(BODY)])).toEqual([
    [true, true],
  ]);
});
