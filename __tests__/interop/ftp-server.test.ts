import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { noise } from '../conformance/kit.mjs';
import { action } from '../support/action.js';
import { startDaemon } from '../support/daemons.js';
import { NODES } from '../support/programs.js';
import { scratch } from '../support/scratch.js';
import { freePort, redirect, serve, sha256 } from '../support/servers.js';
import { get, playWithBoth, put } from '../support/transfers.js';

const BODY = noise(5_000_000);

// The first transfer of a name with "cut" or "stall" in it does so after one read.
const SERVER = `
import sys
from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.handlers import DTPHandler, FTPHandler
from pyftpdlib.servers import FTPServer

port, root, *unknown = sys.argv[1:]
seen = set()

class Data(DTPHandler):
    def send(self, data):
        name = self.file_obj.name
        if 'stall' in name and self.tot_bytes_sent and name not in seen:
            seen.add(name)
            self.del_channel()
        elif 'cut' in name and self.tot_bytes_sent and name not in seen:
            seen.add(name)
            self.handle_close()
        else:
            return super().send(data)
        return 0

class Control(FTPHandler):
    authorizer = DummyAuthorizer()
    dtp_handler = Data
    use_sendfile = False
    auth_failed_timeout = 0
    proto_cmds = {name: value for name, value in FTPHandler.proto_cmds.items() if name not in unknown}

Control.authorizer.add_anonymous(root)
Control.authorizer.add_user('ann', 's3c@ret', root, perm='elrw')
FTPServer(('127.0.0.1', int(port)), Control).serve_forever()
`;

async function startFtp(unknownCommands = []) {
  const port = await freePort();
  const root = scratch({ 'pub/é a.bin': BODY, 'cut.bin': BODY, 'stall.bin': BODY, empty: '', abc: 'abcdefgh' });
  // Debian's pyftpdlib belongs to Debian's Python.
  onTestFinished((await startDaemon('/usr/bin/python3', ['-c', SERVER, port, root, ...unknownCommands], port)).stop);
  return { root, host: `127.0.0.1:${port}`, url: `ftp://127.0.0.1:${port}` };
}

describe.each(NODES)('on %s', (_, node) => {
  test('the Action downloads and uploads, and shows no login', async () => {
    const { root, host } = await startFtp();
    const options = { cwd: scratch(), node, env: { RUNNER_DEBUG: '1' } };
    const url = `ftp://ann:s3c%40ret@${host}/pub`;
    const down = await action({ command: 'download', url: `${url}/é a.bin`, path: 'a' }, options);
    const up = await action({ command: 'upload', url: `${url}/b`, path: 'a' }, options);
    expect([down.outputs.hash, up.outputs.status]).toEqual([sha256(BODY), '0']);
    expect(sha256(fs.readFileSync(path.join(root, 'pub/b')))).toBe(sha256(BODY));
    expect(up.outputs.log).toContain('> USER ***');
    expect(up.stdout.replace(/^::add-mask::.*/gm, '')).not.toMatch(/s3c/);
  });
});

test.each([[[]], [['REST', 'SIZE', 'MDTM', 'EPSV']]])('ranges and cuts, on a server without %j', async (unknown) => {
  const { url } = await startFtp(unknown);
  expect((await get(`${url}/empty`)).text).toBe('');
  expect((await get(`${url}/abc`, { rangeStart: 2, rangeEnd: 4 })).text).toBe('cde');
  expect((await get(`${url}/abc`, { rangeStart: 9 })).error.code).toBe('RANGE_ERROR');
  for (const name of ['cut.bin', 'stall.bin']) {
    const { saved, log, logger } = await get(`${url}/${name}`, { inactivityTimeout: 2 });
    expect(sha256(saved)).toBe(sha256(BODY));
    expect(logger.lines.join('\n')).toContain('Retry 1 of 3');
    // The news of a cut may overtake the data, which leaves nothing to resume.
    if (name === 'stall.bin') expect(/> REST [1-9]/.test(log)).toBe(unknown.length === 0);
  }
});

test('netrc gives the login, and a redirect from http takes none along', async () => {
  const { url, root } = await startFtp();
  const files = { in: 'text', n: 'machine 127.0.0.1 login ann password s3c@ret' };
  expect((await put(`${url}/new`, '', { files, netrc: 'required', netrcFile: 'n' })).status).toBe(0);
  expect(fs.readFileSync(path.join(root, 'new'), 'utf8')).toBe('text');
  const web = await serve((_, response) => redirect(response, `${url}/abc`));
  expect((await get(web.url, { userpwd: 'ann:wrong' })).text).toBe('abcdefgh');
});

test('a line break in a name or login never becomes a command', async () => {
  const { url } = await startFtp();
  expect((await get(`${url}/abc%0D%0ANOOP`)).error.code).toBe('INVALID_URL');
  expect((await get(`${url}/abc`, { userpwd: 'ann:a\r\nNOOP' })).error.message).toContain('line break');
});

test('files and statuses equal those of CMake', async () => {
  const { url } = await startFtp();
  const calls = [
    `DOWNLOAD ${url}/abc whole`,
    `DOWNLOAD ${url}//abc from-root`,
    `DOWNLOAD "${url}/abc;type=i" typed`,
    `DOWNLOAD ${url}/abc part RANGE_START 1 RANGE_END 3`,
    `DOWNLOAD ${url}/abc RANGE_START 9`,
    `DOWNLOAD ${url}/absent`,
    `DOWNLOAD ${url}/no/abc`,
    `DOWNLOAD ${url}/abc USERPWD ann:wrong`,
    `UPLOAD whole ${url}/copy`,
    `UPLOAD whole ${url}/copy USERPWD ann:s3c@ret`,
    `UPLOAD whole ${url}/no/copy USERPWD ann:s3c@ret`,
    `DOWNLOAD ${url}/copy back`,
  ];
  const script = calls.map((call) => `file(${call} STATUS s)\nfile(APPEND statuses "\${s}\\n")\n`).join('');
  const { ours, theirs } = await playWithBoth(script);
  expect(ours).toEqual(theirs);
  expect(ours.back).toBe('abcdefgh');
});
