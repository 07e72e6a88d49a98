import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { findNetrcEntry, defaultNetrcFile, parseNetrc } from '../../../src/engines/net/netrc.js';
import { headerSecrets, urlSecrets } from '../../../src/engines/net/secrets.js';
import { encode } from '../../conformance/kit.mjs';
import { action } from '../../support/action.js';
import { scratch } from '../../support/scratch.js';
import { redirect, serve, serveFiles, sha256 } from '../../support/servers.js';
import { get } from '../../support/transfers.js';

const token = (login) => Buffer.from(login).toString('base64');
const loginsOf = ({ requests }) =>
  requests.map(({ headers }) => headers.authorization && atob(headers.authorization.slice(6)));

test.each([
  ['userpwd', (host) => [`http://${host}/start`, { userpwd: 'ann:s3cret' }]],
  ['a login in the URL', (host) => [`http://ann:s3cret@${host}/start`, {}]],
])('%s and custom headers stay within their origin across redirects', async (_, plan) => {
  const other = await serve((_, response) => redirect(response, `${own.url}/end`));
  const own = await serve((request, response) => {
    const next = { '/start': 'next', '/next': `//${other.host}/away` }[request.url];
    return next ? redirect(response, next) : response.setHeader('set-cookie', 'a=b').end('done');
  });
  const [url, options] = plan(own.host);
  expect((await get(url, { ...options, httpheader: ['X-Api-Key: k3y', 'Cookie: c=d'] })).text).toBe('done');
  expect(loginsOf(own)).toEqual(Array(3).fill('ann:s3cret'));
  expect(own.requests.map(({ headers }) => headers['x-api-key'])).toEqual(Array(3).fill('k3y'));
  expect(Object.keys(other.requests[0].headers).sort()).toEqual(['accept', 'connection', 'host', 'user-agent']);
});

test('headers that are no credentials go to another origin too', async () => {
  const other = await serve((_, response) => response.writeHead(401).end());
  const own = await serve((_, response) => redirect(response, other.url));
  const { error } = await get(own.url, { httpheader: ['User-Agent: mine', 'accept: a/b', 'Accept-Language: de'] });
  expect(other.requests[0].headers).toMatchObject({ 'user-agent': 'mine', accept: 'a/b', 'accept-language': 'de' });
  expect(error.hint).not.toContain('origin');
});

test('a mirror gets only the login of its own URL, and a refusal says why', async () => {
  const refuse = (_, response) => response.writeHead(401).end();
  const [first, second, third] = await Promise.all([refuse, refuse, refuse].map((handle) => serve(handle)));
  const mirrors = [first.url, `http://bob:0ther@${second.host}`, `${first.url}/again`, third.url];
  const { error } = await get(mirrors, { userpwd: 'ann:s3cret', httpheader: 'X-A: 1' });
  expect([first, second, third].map(loginsOf)).toEqual([['ann:s3cret', 'ann:s3cret'], ['bob:0ther'], [undefined]]);
  expect([second, third].map(({ requests }) => requests[0].headers['x-a'])).toEqual([undefined, undefined]);
  expect(error.hint).toContain('only to the origin of the first URL');
});

test('netrc is looked up for each hop, however it was saved', async () => {
  const other = await serveFiles({ '': 'done' });
  const own = await serve((_, response) => redirect(response, other.url.replace('127.0.0.1', 'localhost')));
  const netrc =
    'machine 127.0.0.1 login ann password s3cret\r\n\r\nMACHINE LocalHost\r\n\tlogin bob password é0ther\r\n';
  const home = scratch({ '.netrc': encode('UTF-16LE', `\ufeff${netrc}`) });
  await get(own.url, { netrc: 'optional', environment: { HOME: home } });
  expect([own, other].map(({ requests }) => requests[0].headers.authorization)).toEqual(
    ['ann:s3cret', 'bob:é0ther'].map((login) => `Basic ${token(login)}`),
  );
});

test('a malformed netrc is named by its line, and not quoted', async () => {
  const { url } = await serveFiles({ '': 'done' });
  const options = { netrcFile: 'n', files: { n: 'machine a\npassword "s3cret\n' } };
  const { error, status } = await get(url, { ...options, netrc: 'required' });
  expect([error.code, status]).toEqual(['INVALID_NETRC', 26]);
  expect(error.message).toMatch(/line 2 of the netrc file "[^"]*" has an unclosed quote$/);
  expect(await get(url, { ...options, netrc: 'optional' })).toMatchObject({
    text: 'done',
    logger: { warnings: [expect.stringMatching(/line 2/)] },
  });
});

test('netrc entries', () => {
  const text =
    'default login d password e\nmachine a password #1 login machine # why\nmachine a login b account c password 2';
  const entries = parseNetrc(text, 'netrc');
  expect(findNetrcEntry(entries, 'a')).toEqual({ machine: 'a', login: 'machine', password: '#1' });
  expect(findNetrcEntry(entries, 'a', 'b').password).toBe('2');
  expect(findNetrcEntry(entries, 'z').login).toBe('d');
  expect(() => parseNetrc('machine a login', 'netrc')).toThrow('lacks a value after "login"');
  const home = scratch({ _netrc: '' });
  const nameOn = (platform) => path.basename(defaultNetrcFile({ platform, environment: { USERPROFILE: home } }));
  expect(['win32', 'linux'].map(nameOn)).toEqual(['_netrc', '.netrc']);
});

test.each([200, 403])('no secret shows in the log, outputs or summary after HTTP %i', async (status) => {
  const secrets = ['url-p@ss', 'url-p%40ss', 'bearer-s3cret', 'custom-s3cret', 'netrc-s3cret', 'moved-s3cret'];
  secrets.push('first-signature', 'second-signature', 'odd-query', 'new-cookie', token('bob:netrc-s3cret'));
  const echo = (request) => ({ 'x-echo': JSON.stringify(request.headers), 'set-cookie': 'id=new-cookie' });
  const other = await serve((request, response) => response.writeHead(status, echo(request)).end('done'));
  const own = await serve((request, response) => {
    const location = `http://bob:moved-s3cret@${other.host}/b?sig=second-signature&x=odd-query`;
    response.writeHead(307, { ...echo(request), location }).end();
  });
  const cwd = scratch({ netrc: 'machine 127.0.0.1 login bob password netrc-s3cret', in: '' });
  const inputs = {
    url: `http://ann:url-p%40ss@${own.host}/a?X-Amz-Signature=first-signature&x=odd-query`,
    httpheader: ['Authorization: Bearer bearer-s3cret', 'X-Custom: custom-s3cret'],
    path: 'in',
    netrc: 'required',
    'netrc-file': 'netrc',
    'show-progress': true,
    'outputs-file': 'outputs.json',
  };
  for (const command of ['download', 'upload']) {
    const step = await action({ command, ...inputs }, { cwd, env: { RUNNER_DEBUG: '1' } });
    expect(step.outputs.status).toBe(status === 200 ? '0' : '22');
    const shown = [step.stdout.replace(/^::add-mask::.*/gm, ''), step.stderr, step.summary, inspect(step.outputs)];
    shown.push(fs.readFileSync(path.join(cwd, 'outputs.json'), 'utf8'));
    for (const secret of secrets) expect(shown.join('\n')).not.toContain(secret);
    for (const secret of secrets.slice(0, 8))
      expect(step.stdout).toContain(`::add-mask::${secret.replace('%', '%25')}\n`);
  }
});

test.each([
  'http://ann:pa/ss#w0rd@127.0.0.1:port/a',
  'ann:pa/ss#w0rd@127.0.0.1/a',
  'sftp://ann:w0rd@127.0.0.1/a?k=w0rd',
])('the error for %s holds no password', async (url) => {
  const { error } = await get(url);
  expect(error.code).toBe('INVALID_URL');
  expect(inspect(error)).not.toContain('w0rd');
});

test('the Action masks only secrets, so that a runner keeps the outputs of the job', async () => {
  const { url } = await serveFiles({ '': 'done' });
  const ordinary =
    'author=octo-org&key=tool.tgz&cache_key=a81b9c7d0e&keyword=compiler&X-Amz-SignedHeaders=content-type&design=a81b9c7d0e';
  const secret = ['key=AIzaSy1b2c3d4e', 'apiKey=only-words', 'authToken=12345678', 'sig=abcdefgh'];
  const httpheader = [
    `X-Checksum-Sha256: ${sha256('done')}`,
    'X-Release: v1.2.3-linux-x64',
    'X-Author: octo-org',
    'X-Api: 9f86d081884c',
  ];
  const { stdout, code } = await action({
    command: 'download',
    url: `${url}/?${ordinary}&${secret.join('&')}`,
    httpheader,
  });
  const expected = [...secret.map((pair) => pair.split('=')[1]), '9f86d081884c'];
  expect([code, stdout.match(/(?<=::add-mask::).*/g).sort()]).toEqual([0, expected.sort()]);
});

test('ordinary words are not masked, since a runner would hide them in the whole job', () => {
  const found = (secrets) => [...new Set(secrets)].filter(Boolean);
  expect(found(urlSecrets('https://host/@scope/a@1.2.3?version=10.20.300&key=en'))).toEqual([]);
  expect(found(urlSecrets('ftp://builder@host/a'))).toEqual([]);
  expect(found(urlSecrets('https://a-token-as-the-user:x@host/a'))).toEqual(['a-token-as-the-user', 'x']);
  expect(
    ['Accept: application/json', 'X-Debug: true', 'X-GitHub-Api-Version: 2022-11-28'].flatMap(headerSecrets),
  ).toEqual([]);
  expect(found(headerSecrets('Cookie: a=12345678; b=en'))).toEqual(['a=12345678; b=en', '12345678']);
  expect(found(headerSecrets('Authorization: Basic YW5uOnBhc3N3b3Jk=='))).toContain('YW5uOnBhc3N3b3Jk==');
});
