// nginx and tinyproxy.
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noise, prose } from '../conformance/kit.mjs';
import { selfSignedCertificate } from '../conformance/lib/certificate.mjs';
import { job } from '../support/action.js';
import { startDaemon } from '../support/daemons.js';
import { cli, NODES, run, tool } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { freePort, sha256 } from '../support/servers.js';
import { get, put } from '../support/transfers.js';

const BODY = noise(8_000_000);

async function startNginx({ cert, key } = selfSignedCertificate()) {
  const [plain, secure] = [await freePort(), await freePort()];
  const root = scratch({ cert, key, users: 'ann:{PLAIN}s3cret\n', 'www/a.bin': BODY, 'www/a.txt': prose(500) });
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const configuration = `
    user ${os.userInfo().username}; daemon off; pid pid; events {}
    http {
      ${temporary.join(' ')} access_log off; gzip on; client_max_body_size 10m;
      server {
        listen 127.0.0.1:${plain}; listen 127.0.0.1:${secure} ssl;
        ssl_certificate cert; ssl_certificate_key key; ssl_protocols TLSv1.2; root www;
        location /put/ { dav_methods PUT; create_full_put_path on; auth_basic here; auth_basic_user_file users; }
        location /whole/ { alias www/; max_ranges 0; }
        location ~ ^/moved(/.*) { absolute_redirect off; return 307 $1; }
        location /upgrade { return 301 https://127.0.0.1:${secure}/a.bin; }
      }
    }`;
  fs.writeFileSync(path.join(root, 'nginx.conf'), configuration);
  onTestFinished((await startDaemon('nginx', ['-p', root, '-c', 'nginx.conf', '-e', 'stderr'], secure)).stop);
  const tlsCainfo = path.join(root, 'cert');
  return { root, tlsCainfo, plain, http: `http://127.0.0.1:${plain}`, https: `https://127.0.0.1:${secure}` };
}

async function startTinyproxy() {
  const port = await freePort();
  const directory = scratch({ conf: `Port ${port}\nListen 127.0.0.1\nBasicAuth bob pr0xy-pass\nLogLevel Connect\n` });
  const daemon = await startDaemon('tinyproxy', ['-d', '-c', path.join(directory, 'conf')], port);
  onTestFinished(daemon.stop);
  return { ...daemon, host: `127.0.0.1:${port}` };
}

/** Passes connections on to `port`, and ends the first after `limit` bytes of its reply. */
async function startCutter(port, limit, onCut = () => {}) {
  let left = limit;
  const server = net.createServer((client) => {
    const upstream = net.connect(port, '127.0.0.1');
    client.on('error', () => {}).pipe(upstream.on('error', () => {}));
    if (left <= 0) return upstream.pipe(client);
    upstream.on('data', (chunk) => {
      client.write(chunk.subarray(0, left));
      if ((left -= chunk.length) > 0) return;
      upstream.destroy();
      onCut();
      client.end();
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A root, an intermediate authority and a leaf for 127.0.0.1, and a stranger whom the same root has signed. */
async function issueChain() {
  const cwd = scratch();
  for (const [name, issuer] of [['root'], ['middle', 'root'], ['leaf', 'middle'], ['stranger', 'root']]) {
    const own = `-subj /CN=${name} -keyout ${name}.key -out ${name} -addext subjectAltName=IP:127.0.0.1`;
    const signer = issuer ? ` -CA ${issuer} -CAkey ${issuer}.key` : '';
    await tool('openssl', `req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 ${own}${signer}`.split(' '), {
      cwd,
    });
  }
  return { cwd, ...readTree(cwd) };
}

test.each(NODES)('nginx: on %s, any certificate of the chain can be trusted, and no other', async (_, node) => {
  const { cwd, leaf, middle, 'leaf.key': key } = await issueChain();
  const { https } = await startNginx({ cert: leaf + middle, key });
  for (const [name, isTrusted] of Object.entries({ root: true, middle: true, leaf: true, stranger: false })) {
    const ours = await cli(['download', `${https}/a.txt`, '--tls-cainfo', name], { cwd, node });
    const curls = await run('curl', ['--fail', '--cacert', name, `${https}/a.txt`], { cwd });
    expect([name, ours.code === 0, curls.code === 0]).toEqual([name, isTrusted, isTrusted]);
  }
});

test('nginx: TLS, redirects, ranges and no compression', async () => {
  const { http, https, tlsCainfo } = await startNginx();
  for (const url of [`${https}/a.bin`, `${http}/upgrade`, `${https}/moved/a.bin`]) {
    expect((await get(url, { tlsCainfo })).hash).toBe(sha256(BODY));
  }
  for (const url of [`${https}/a.bin`, `${http}/whole/a.bin`]) {
    const { saved } = await get(url, { tlsCainfo, rangeStart: 2_000_000, rangeEnd: 4_000_000 });
    expect(sha256(saved)).toBe(sha256(BODY.subarray(2_000_000, 4_000_001)));
  }
  expect((await get(`${http}/a.txt`)).text).toBe(prose(500));
  expect((await get(`${http}/a.bin`, { rangeStart: BODY.length })).error.code).toBe('RANGE_ERROR');
  expect((await get(`${https}/a.bin`)).status).toBe(60);
  expect((await get(`${https}/a.bin`, { tlsCainfo, tlsVersion: '1.3' })).status).toBe(35);
});

test('nginx: a cut body resumes, and starts again if the file has changed', async () => {
  const { root, plain } = await startNginx();
  const resumed = await get(`${await startCutter(plain, 3_000_000)}/a.bin`);
  expect(sha256(resumed.saved)).toBe(sha256(BODY));
  expect(resumed.log).toMatch(/> If-Range: "[^]*206 Partial Content/);

  const file = path.join(root, 'www/a.bin');
  const replace = () => {
    fs.writeFileSync(file, BODY.toReversed());
    fs.utimesSync(file, 1e9, 1e9);
  };
  const restarted = await get(`${await startCutter(plain, 3_000_000, replace)}/a.bin`);
  expect(sha256(restarted.saved)).toBe(sha256(BODY.toReversed()));
  expect(restarted.log).toMatch(/> If-Range: "[^]*200 OK/);
});

test('nginx: PUT with a login, through a redirect, and refused', async () => {
  const { root, https, tlsCainfo } = await startNginx();
  const options = { tlsCainfo, userpwd: 'ann:s3cret' };
  expect((await put(`${https}/moved/put/é/a.bin`, BODY, options)).status).toBe(0);
  expect(sha256(fs.readFileSync(path.join(root, 'www/put/é/a.bin')))).toBe(sha256(BODY));
  expect((await put(`${https}/put/b`, BODY, { tlsCainfo })).error.message).toContain('HTTP 401');
  expect((await put(`${https}/put/b`, noise(11_000_000), options)).error.message).toContain('HTTP 413');
});

describe.each(NODES)('on %s', (_, node) => {
  test.each(['http', 'https'])(
    'tinyproxy with a login carries %s both ways, and its password is hidden',
    async (scheme) => {
      const [nginx, proxy] = [await startNginx(), await startTinyproxy()];
      const variable = `${scheme}_proxy`;
      const { step } = job({ node, env: { [variable]: `http://bob:pr0xy-pass@${proxy.host}`, RUNNER_DEBUG: '1' } });
      const shared = { path: 'a', 'tls-cainfo': nginx.tlsCainfo, userpwd: 'ann:s3cret' };
      const down = await step({ command: 'download', url: `${nginx[scheme]}/a.bin`, ...shared });
      const up = await step({ command: 'upload', url: `${nginx[scheme]}/put/a`, ...shared });
      expect([down.outputs.hash, up.outputs.status]).toEqual([sha256(BODY), '0']);
      expect(sha256(fs.readFileSync(path.join(nginx.root, 'www/put/a')))).toBe(sha256(BODY));
      await vi.waitFor(() => expect(proxy.output().match(/Request .*: (?:CONNECT|GET|PUT) /g)).toHaveLength(2));
      expect(down.stdout.replace(/^::add-mask::.*/gm, '') + down.outputs.log).not.toContain('pr0xy-pass');

      const inputs = { command: 'download', url: `${nginx[scheme]}/a.txt`, ...shared };
      expect((await step(inputs, { [variable]: proxy.host })).outputs.result).toContain('HTTP 407');
      expect((await step(inputs, { [variable]: proxy.host, no_proxy: '127.0.0.1' })).code).toBe(0);
    },
  );
});
