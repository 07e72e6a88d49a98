import { X509Certificate } from 'node:crypto';
import net from 'node:net';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { connectionFailure } from '../../../src/engines/net/failure.js';
import { localPathOf } from '../../../src/engines/net/file-url.js';
import { proxyFor } from '../../../src/engines/net/proxy.js';
import { encode, noise } from '../../conformance/kit.mjs';
import { selfSignedCertificate } from '../../conformance/lib/certificate.mjs';
import { cli, NODES, outputsOf } from '../../support/programs.js';
import { scratch } from '../../support/scratch.js';
import { freePort, redirect, serve, serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const trusting = ({ cert }) => ({ tlsCainfo: 'ca', files: { ca: cert } });

describe('redirects', () => {
  test('relative ones, and those with bytes that should have been encoded', async () => {
    const steps = { '/a/b': '../c/d?x=1', '/c/d?x=1': '?y=2#part', '/c/d?y=2': Buffer.from('/é f').toString('latin1') };
    const { url } = await serve(({ url }, response) =>
      steps[url] ? redirect(response, steps[url], 308) : response.end(url),
    );
    expect((await get(`${url}/a/b`)).text).toBe('/%C3%A9%20f');
  });

  test('never from https to http, and never to a file', async () => {
    const plain = await serve((_, response) => redirect(response, `file://${scratch({ a: 'private' })}/a`));
    const secure = await serve((_, response) => redirect(response, plain.url), { tls: {} });
    expect((await get(secure.url, trusting(secure))).error.code).toBe('REDIRECT_ERROR');
    expect(plain.requests).toEqual([]);
    expect(await get(plain.url)).toMatchObject({ status: 1, text: undefined, error: { code: 'REDIRECT_ERROR' } });
  });

  test('30 are followed', async () => {
    const { url } = await serve(({ url }, response) =>
      url === '/0' ? response.end() : redirect(response, url.slice(1) - 1),
    );
    expect([(await get(`${url}/30`)).status, (await get(`${url}/31`)).status]).toEqual([0, 47]);
  });
});

describe('TLS', () => {
  test('a CA file may be saved in any ordinary way', async () => {
    const { url, cert } = await serveFiles({ '': 'done' }, { tls: {} });
    const windows = `\ufeff# ours\n${cert}`.replaceAll('\n', '\r\n');
    const indented = cert.replace(/^/gm, '  ');
    for (const ca of [windows, encode('UTF-16LE', windows), indented, new X509Certificate(cert).raw]) {
      expect((await get(url, { tlsCainfo: 'ca', files: { ca } })).text).toBe('done');
    }
  });

  test('another authority or another name is refused, and not retried', async () => {
    const server = await serveFiles({ '': 'done' }, { tls: {} });
    const refusal = { status: 60, error: { code: 'TLS_ERROR', message: expect.not.stringContaining('tries') } };
    expect(await get(server.url, trusting(selfSignedCertificate()))).toMatchObject(refusal);
    expect(await get(server.url.replace('127.0.0.1', 'localhost'), trusting(server))).toMatchObject(refusal);
    expect(await get(server.url, { tlsVerify: false })).toMatchObject({
      text: 'done',
      logger: { warnings: [expect.stringMatching(/not verified/)] },
    });
  });

  test("the system's authorities count, and Node's switch for all verification does not", async () => {
    const { url, cert } = await serveFiles({ '': 'done' }, { tls: {} });
    const store = scratch({ 'company.pem': cert });
    expect((await cli(['download', url], { env: { SSL_CERT_DIR: store } })).code).toBe(0);
    expect((await cli(['download', url], { env: { NODE_TLS_REJECT_UNAUTHORIZED: '0' } })).stderr).toContain(
      'TLS_ERROR',
    );
  });

  test('versions before 1.2 have to be asked for', async () => {
    const tls = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT:@SECLEVEL=0' };
    const server = await serveFiles({ '': 'done' }, { tls });
    expect((await get(server.url, trusting(server))).status).toBe(35);
    expect((await get(server.url, { ...trusting(server), tlsVersion: '1' })).text).toBe('done');
  });
});

describe('proxies', () => {
  const LOGIN = `Basic ${btoa('ann:p@ss')}`;

  /** Answers plain requests itself, and tunnels only to `target`. */
  async function startProxy(target, options) {
    const proxy = await serve((request, response) => response.end(`proxied ${request.url}`), options);
    proxy.server.on('connect', (request, client) => {
      if (request.headers['proxy-authorization'] !== LOGIN) return client.end('HTTP/1.1 407 Who\r\n\r\n');
      const upstream = net.connect(new URL(target.url).port, '127.0.0.1', () =>
        client.write('HTTP/1.1 200 OK\r\n\r\n'),
      );
      client.pipe(upstream.on('error', () => {})).pipe(client.on('error', () => {}));
    });
    return proxy;
  }

  test('http goes to the proxy whole, with its login', async () => {
    const [target, proxy] = [await serveFiles({ a: 'direct' }), await startProxy()];
    const environment = { HTTP_PROXY: `ann:p%40ss@${proxy.host}` };
    const { text, log } = await get(`${target.url}/a`, { environment });
    expect([text, proxy.requests[0].headers['proxy-authorization']]).toEqual([`proxied ${target.url}/a`, LOGIN]);
    expect(log).toContain('> Proxy-Authorization: ***');
    expect((await get(`${target.url}/a`, { environment: { ...environment, no_proxy: '127.0.0.1' } })).text).toBe(
      'direct',
    );
    expect(target.requests[0].headers['proxy-authorization']).toBeUndefined();
  });

  describe.each(NODES)('on %s', (_, node) => {
    test.each(['http', 'https'])('https is tunnelled through an %s proxy, with a custom CA', async (scheme) => {
      const body = noise(3_000_000);
      const target = await serveFiles({ '': body }, { tls: {} });
      const proxy = await startProxy(target, { tls: scheme === 'https' ? target.identity : undefined });
      const cwd = scratch({ ca: target.cert });
      const env = { https_proxy: `${scheme}://ann:p%40ss@${proxy.host}` };
      const { hash, log } = await outputsOf(['download', target.url, '--tls-cainfo', path.join(cwd, 'ca')], {
        env,
        node,
      });
      expect([hash, target.requests[0].headers['proxy-authorization']]).toEqual([sha256(body), undefined]);
      expect(log).toContain(`the proxy ${proxy.host}`);
    });
  });

  test('a proxy that refuses, is down or is SOCKS is named, and never bypassed', async () => {
    const target = await serveFiles({ '': 'done' }, { tls: {} });
    const [proxy, down] = [await startProxy(target), `127.0.0.1:${await freePort()}`];
    for (const [https_proxy, status, message] of [
      [proxy.url, 56, `the proxy ${proxy.host} refused the tunnel with HTTP 407`],
      [down, 7, `cannot connect to the proxy ${down}`],
      [`socks5://${down}`, 5, 'https_proxy is not an http or https URL'],
    ]) {
      const outcome = await get(target.url, { ...trusting(target), environment: { https_proxy }, retries: 0 });
      expect(outcome).toMatchObject({ status, error: { message: expect.stringContaining(message) } });
    }
    expect(target.requests).toEqual([]);
  });

  test.each([
    ['*', 'a.test', true],
    ['x.test, A.TEST', 'b.a.test', true],
    ['.a.test', 'a.test.', true],
    ['*.a.test', 'b.a.test', true],
    ['a.test', 'ba.test', false],
    ['a.test:443', 'a.test', true],
    ['a.test:8443', 'a.test', false],
    ['127.0.0.0/30', '127.0.0.3', true],
    ['127.0.0.0/30 0.0.4 127.0.0.4/99', '127.0.0.4', false],
    ['0:0::1', '[::1]', true],
    ['[::1]:8443', '[::1]:8443', true],
  ])('no_proxy=%s exempts %s: %s', (NO_PROXY, host, isExempt) => {
    expect(proxyFor(new URL(`https://${host}`), { all_proxy: 'proxy.test:1', NO_PROXY }) === undefined).toBe(isExempt);
  });
});

test('an unknown host is final, unless the resolver says to try again', () => {
  expect(connectionFailure({ code: 'ENOTFOUND' }, 'a.test')).toMatchObject({ status: 6, isTransient: false });
  expect(connectionFailure({ code: 'EAI_AGAIN' }, 'a.test', true)).toMatchObject({ status: 5, isTransient: true });
});

test.each([
  ['file:///C:/a%20b/c', 'win32', 'C:\\a b\\c'],
  ['file://D:\\a\\b', 'win32', 'D:\\a\\b'],
  ['file://server/share/a', 'win32', '\\\\server\\share\\a'],
  ['file://localhost/a/%C3%A9%', 'darwin', '/a/é%'],
])('%s on %s is %s', (url, platform, expected) => {
  expect(localPathOf(new URL(url), platform)).toBe(expected);
});
