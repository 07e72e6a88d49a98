import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { displayUrl, parseAddress, resolveLocation } from '../../../src/engines/net/address.js';
import { proxyFor } from '../../../src/engines/net/proxy.js';
import { urlSecrets } from '../../../src/engines/net/secrets.js';
import { redirect, serve, serveFtp, serveRaw } from '../../support/servers.js';
import { get, playWithBoth, put } from '../../support/transfers.js';

const thrownBy = (work) => {
  try {
    return void work();
  } catch (error) {
    return error;
  }
};

// A parser that misread one of these would reach another host, so no request is made.
describe('logins that look like hosts', () => {
  const proxy = (http_proxy) => proxyFor(new URL('http://a.test'), { http_proxy });

  test('a backslash belongs to the login', () => {
    const text = 'http://CORP\\me:p\\w0rd@127.0.0.1:8/f';
    const addresses = [parseAddress(text), proxy(text), proxy('CORP\\me:p\\w0rd@127.0.0.1:8')];
    for (const { url, login } of [...addresses, resolveLocation(text, parseAddress('http://a.test'))]) {
      expect([url.host, login]).toEqual(['127.0.0.1:8', { user: 'CORP\\me', password: 'p\\w0rd' }]);
    }
    expect(urlSecrets(text)).toContain('p\\w0rd');
  });

  test.each(['12/w0rd@127.0.0.1/f', '12/a/w0rd@[::1]', '/w0rd@a.test/f', '1?w0rd@localhost/f', '#w0rd@nexus:8081/f'])(
    'http://me:%s is refused without its password',
    (rest) => {
      const text = `http://me:${rest}`;
      for (const error of [thrownBy(() => parseAddress(text)), thrownBy(() => proxy(text))]) {
        expect(error.code).toBe('INVALID_URL');
        expect(inspect(error)).not.toContain('w0rd');
      }
      expect(urlSecrets(text)).toContain(rest.split('@')[0]);
    },
  );

  test('where it may as well be a host and a port, the path is not shown', () => {
    expect(displayUrl(parseAddress('http://me:12/w0rd@nexus/f').url)).toBe('http://me:12/***@nexus/f');
    expect(thrownBy(() => proxy('me:12/w0rd@nexus')).code).toBe('INVALID_URL');
  });

  test.each([
    'http://registry:4873/@scope/a/-/a-1.tgz',
    'http://registry:4873/pkg@1.2.3/a.js',
    'http://registry:4873/pkg@10.20.30/a.js',
    'http://registry:4873/pkg@latest/a.js',
    'http://nexus:8081/icon@2x.png',
    'http://minio:9000/bucket/ann@a.test/f',
    'http://nexus:8081/f?to=ann@a.test',
    'http://127.0.0.1:8/ann@127.0.0.2/f',
    'https://a.test/ann@b.test/f',
  ])('the @ in %s is no login', (text) => {
    const { url, login } = parseAddress(text);
    expect([url.href, login, urlSecrets(text).filter(Boolean)]).toEqual([text, undefined, []]);
  });

  test('a backslash or space neither ends a host nor starts one', () => {
    expect(thrownBy(() => parseAddress('http://a.test\\b/c')).code).toBe('INVALID_URL');
    expect(thrownBy(() => parseAddress('http://a.test /c')).code).toBe('INVALID_URL');
    expect(resolveLocation('/\\b.test/c', parseAddress('http://a.test')).url.host).toBe('a.test');
  });
});

test('a signed query is sent as it is: given, in a Location, through a proxy and in an upload', async () => {
  const target = "/a{1}.zip?rcd=filename*=UTF-8''a.zip&Signature=x%2b";
  const { url, requests } = await serve((request, response) =>
    request.url === '/moved' ? redirect(response, target) : response.end(request.url),
  );
  expect([(await get(url + target)).text, (await get(`${url}/moved`)).text]).toEqual([target, target]);
  expect((await get(url + target, { environment: { http_proxy: url } })).text).toBe(url + target);
  await put(url + target, 'text');
  expect(requests.at(-1).url).toBe(target);
  expect((await get(`${url}/é a?é b`)).text).toBe('/%C3%A9%20a?%C3%A9%20b');
});

test('the type at the end of an FTP URL is no part of the name', async () => {
  const { url } = await serveFtp((name) => ({ data: name, opening: 'Here' }));
  expect([(await get(`${url}/f;type=i`)).text, (await get(`${url}/f;x`)).text]).toEqual(['f', 'f;x']);
});

test('300 seeded URLs and redirects give the request targets and logins of CMake', async () => {
  const textOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
  // Without / \ ? # @ [ ], no parser can take a part of the login for the host.
  const inLogin = [...'aZ0!$&\'()*+,;=:-._~"<>^`{|}é', '%40', '%2F', '%5c', '%3A', '%e9', '%zz', '%'];
  const inTarget = [...inLogin, ...'@[]\\?#', '%2e', '%20', ...Array(4).fill(['/', '/.', '/..', '/%2E%2e']).flat()];
  const scenario = fc.record({
    login: fc.option(textOf(inLogin, 6), { freq: 2 }),
    tail: textOf(inTarget, 12),
    location: fc.option(
      fc.tuple(fc.constantFrom('/to', './to', '../to', '?to', 'ORIGIN/to'), textOf([...inTarget, ' '], 8)),
      { freq: 2 },
    ),
  });
  const runs = fc.sample(scenario, { seed: 14, numRuns: 300 });
  const { url, host } = await serveRaw((socket, _, request) => {
    const [, target] = request.toString('latin1').split(' ');
    const { location } = runs[/^\/moved\/(\d+)\/a\?b$/.exec(target)?.[1]] ?? {};
    if (location)
      return socket.end(`HTTP/1.1 302 Found\r\nLocation: ${location.join('').replace('ORIGIN', url)}\r\n\r\n`);
    socket.end(`HTTP/1.1 200 OK\r\n\r\n${target} ${/^Authorization: (.*)/m.exec(request)?.[1]}`, 'latin1');
  });
  const calls = runs.map(({ login, tail, location }, index) => {
    const path = location ? `moved/${index}/a?b` : `t${tail}`;
    return `file(DOWNLOAD [===[http://${login === null ? '' : `${login}@`}${host}/${path}]===] ${index})\n`;
  });
  const { ours, theirs } = await playWithBoth(calls.join(''));
  for (const [index, run] of runs.entries()) expect(ours[index], JSON.stringify(run)).toBe(theirs[index]);
  expect(new Set(Object.values(theirs)).size).toBeGreaterThan(250);
});
