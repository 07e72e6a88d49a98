import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { CONTAINERS } from '../support/archives.js';
import { OTHER_CONTAINERS } from '../support/containers.js';
import { tool } from '../support/programs.js';
import { readTree, scratch } from '../support/scratch.js';
import { projectFile, toWindows, windowsJob } from '../support/windows.js';

const TREE = { 'pkg/bin/tool.cmd': '@echo hello\r\n', 'pkg/é 日本.txt': 'text' };
const MEMBERS = Object.entries(TREE).map(([name, content]) => ({ name, content }));

/** Unpacks each to a folder of its name below `out`, in one process, and gives the outcomes by name. */
async function unpackAll(archives) {
  const script = `
    import fs from 'node:fs';
    import { pathToFileURL } from 'node:url';
    const { archiveExtract } = await import(pathToFileURL(process.argv[2]));
    const outcomes = {};
    for (const name of fs.readdirSync('in')) {
      const unpacked = archiveExtract({ input: 'in\\\\' + name, destination: 'out\\\\' + name });
      outcomes[name] = await unpacked.then(() => 'unpacked', (error) => error.code);
    }
    console.log(JSON.stringify(outcomes));`;
  const files = Object.entries(archives).map(([name, bytes]) => [`in/${name}`, bytes]);
  const job = windowsJob({ 'all.mjs': script, 'spool/': '', ...Object.fromEntries(files) });
  const env = { RUNNER_TEMP: toWindows(path.join(job.cwd, 'spool')) };
  const { stdout, stderr } = await job.node(['all.mjs', projectFile('dist/index.js')], { env });
  expect([stderr, fs.readdirSync(path.join(job.cwd, 'spool'))]).toEqual(['', []]);
  return { outcomes: JSON.parse(stdout), out: path.join(job.cwd, 'out') };
}

const eachOf = (members) =>
  Object.fromEntries(Object.entries(OTHER_CONTAINERS).map(([name, make]) => [name, make(members)]));

test('ar, cpio, rpm, cab, iso, rar, lha, lzip and .Z are unpacked, also through a temporary file', async () => {
  const cwd = scratch({ 'a.tar': CONTAINERS.tar(MEMBERS), ...TREE });
  await tool(
    'sh',
    ['-ec', 'lzip -k a.tar; compress a.tar; genisoimage -J -input-charset utf-8 -graft-points -o a.iso pkg/=pkg'],
    { cwd },
  );
  const read = (name) => fs.readFileSync(path.join(cwd, name));
  const archives = {
    ...eachOf(MEMBERS),
    lzip: read('a.tar.lz'),
    compress: read('a.tar.Z'),
    joliet: zlib.gzipSync(read('a.iso')),
  };
  const { outcomes, out } = await unpackAll(archives);
  for (const name of Object.keys(archives)) {
    expect([outcomes[name], readTree(path.join(out, name))], name).toEqual(['unpacked', TREE]);
  }
});

test.each(['..\\outside', 'pkg/NUL', 'pkg/a:stream'])('the name %s is refused in each of them', async (name) => {
  const { outcomes } = await unpackAll(eachOf([{ name }]));
  expect(outcomes).toEqual(Object.fromEntries(Object.keys(OTHER_CONTAINERS).map((format) => [format, 'UNSAFE_ENTRY'])));
});
