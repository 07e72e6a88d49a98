import { buffer } from 'node:stream/consumers';
import busboy from 'busboy';
import { expect, test } from 'vitest';
import { noise } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { cli } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';
import { redirect, serve, sha256 } from '../../support/servers.js';
import { put } from '../../support/transfers.js';

const TYPE = 'application/octet-stream';

/** Keeps the parts of each form as busboy reads them. `/moved` redirects, and `/busy` fails once. */
async function serveForms() {
  const forms = [];
  const server = await serve(async (request, response, number) => {
    if (request.url === '/moved') return redirect(response, '/busy', 302);
    const [body, parts] = [await buffer(request), []];
    if (request.url === '/busy' && number === 2) return response.writeHead(503).end();
    busboy({ headers: request.headers, defParamCharset: 'utf8', preservePath: true })
      .on('field', (name, value) => parts.push([name, value]))
      .on('file', (name, stream, { filename, mimeType }) =>
        parts.push(buffer(stream).then((bytes) => [name, filename, mimeType, sha256(bytes)])),
      )
      .on('close', async () => {
        forms.push(await Promise.all(parts));
        response.writeHead(request.method === 'POST' && request.headers['content-length'] ? 201 : 400).end();
      })
      .end(body);
  });
  return { ...server, forms };
}

test('the Action, the CLI and a script send the same form, and only its secrets are masked', async () => {
  const { url, forms } = await serveForms();
  const content = noise(3_000_000);
  const form = ['key=tool-1.2.tgz', 'tag=a=b', 'tag=@é', 'token=f0rm-s3cret'];
  const cwd = scratch({ 'out/é a.bin': content });
  const input = `file(UPLOAD "out/é a.bin" ${url} METHOD POST FORM ${form.join(' ')} FORM_FILE asset)`;
  const [step] = await Promise.all([
    action({ command: 'upload', path: 'out/é a.bin', url, form, 'form-file': 'asset' }, { cwd }),
    cli(['upload', 'out/é a.bin', url, ...form.map((field) => `--form=${field}`), '--form-file', 'asset'], { cwd }),
    cli(['run', '-'], { cwd, input }),
  ]);
  const fields = [
    ['key', 'tool-1.2.tgz'],
    ['tag', 'a=b'],
    ['tag', '@é'],
    ['token', 'f0rm-s3cret'],
  ];
  expect(forms).toEqual(Array(3).fill([...fields, ['asset', 'é a.bin', TYPE, sha256(content)]]));
  expect([step.code, step.stdout.match(/(?<=::add-mask::).*/g)]).toEqual([0, ['f0rm-s3cret']]);
});

test('names and values stay text', async () => {
  const { url, forms } = await serveForms();
  const [name, value] = ['a"; filename="b\\', '--x\r\nContent-Disposition: form-data; name="c"\r\n\r\n'];
  const options = { form: { [name]: value, 'd\r\nX: y': '' }, formFile: name, path: 'e"\n', files: { 'e"\n': '' } };
  expect((await put(url, '', options)).status).toBe(0);
  expect(forms).toEqual([
    [
      [name, value],
      ['d%0D%0AX: y', ''],
      [name, 'e"%0A', TYPE, sha256('')],
    ],
  ]);
});

test("a form survives a redirect and a retry, and the user's Content-Type is the file's", async () => {
  const { url, forms } = await serveForms();
  const content = noise(400_000);
  expect((await put(`${url}/moved`, content, { form: 'a=b', httpheader: 'Content-Type: a/b' })).status).toBe(0);
  expect(forms).toEqual([
    [
      ['a', 'b'],
      ['file', 'in', 'a/b', sha256(content)],
    ],
  ]);
});

test('method alone sends the bare file', async () => {
  const { url } = await serve(async (request, response) =>
    response.end(`${request.method} ${request.headers['content-type']} ${await buffer(request)}`),
  );
  expect((await put(url, 'text', { method: 'post' })).log).toContain(`POST ${TYPE} text`);
  expect((await put(url, 'text', { method: 'POST', httpheader: 'content-type: a/b' })).log).toContain('POST a/b text');
});

test('what cannot be a form is refused before any request', async () => {
  const { url, host, requests } = await serveForms();
  const outcomes = await Promise.all([
    put(url, '', { method: 'PUT', formFile: 'a' }),
    put(`ftp://${host}/a`, '', { form: 'a=b' }),
    put(`file://${scratch()}/a`, '', { method: 'POST' }),
    put(url, '', { form: 'no value' }),
    put(url, '', { method: 'GET' }),
  ]);
  expect(outcomes.map(({ error }) => error.code)).toEqual([
    ...Array(3).fill('CONFLICTING_OPTIONS'),
    ...Array(2).fill('INVALID_OPTION'),
  ]);
  expect(requests).toEqual([]);
});
