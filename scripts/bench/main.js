// npm run bench [-- --only TEXT] [--part time|memory|scale] [--keep FOLDER]. Prints the tables of docs/performance.md, and
// exits with 1 if a figure misses its target. With --keep, the inputs stay in that folder for the next run.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from '../serve.js';
import { archiveRows } from './archive-rows.js';
import { fileRows } from './file-rows.js';
import { CMAKE, inputsIn } from './inputs.js';
import { compare } from './measure.js';
import { memoryRows } from './memory-rows.js';
import { scriptRows } from './script-rows.js';
import { cmakeWith, ours, print } from './sides.js';
import { startRows } from './start-rows.js';
import { transferRows } from './transfer-rows.js';

const MOST_EXTRA_SIZE = 1.03;
const MOST_MEGABYTES = 200;
const SCALE = 10;
// One run is noisier than a median, so a quarter more than the work still counts as linear.
const MOST_GROWTH = 1.25 * SCALE;

const { values } = parseArgs({
  options: {
    only: { type: 'string', multiple: true, default: [''] },
    part: { type: 'string', multiple: true, default: ['time', 'memory'] },
    keep: { type: 'string' },
  },
});
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'filestep-bench-'));
const home = path.resolve(values.keep ?? scratch);
const out = path.join(scratch, 'out');

function clear() {
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  // Otherwise one run pays for writing out what the one before it left.
  execFileSync('sync', ['--file-system', out]);
}

const measure = (sides, rounds) => compare(sides, rounds, { out, folder: scratch, clear });
const time = ({ seconds }) => (seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`);
const line = (cells) => console.log(`| ${cells.join(' | ')} |`);

function against(value, most, digits, unit = '') {
  if (value > most) process.exitCode = 1;
  return `${value.toFixed(digits)}${unit} (${value > most ? '**misses** ' : ''}${most})`;
}

async function table(part, headings, rows, cellsOf) {
  if (!values.part.includes(part)) return;
  console.log();
  [headings, headings.map(() => '---')].forEach(line);
  for (const row of rows.filter(({ work }) => values.only.some((text) => work.includes(text))))
    line([row.work, ...(await cellsOf(row))]);
}

async function timeCells(row) {
  const [own, ...others] = await measure(row.sides(1), row.rounds ?? 5);
  const peers = others.filter(({ target }) => target);
  const named = (sides) => sides.map((side) => `${side.name}: ${time(side)}`).join('; ');
  row.seconds = own.seconds;
  return [
    `${time(own)}, ${Math.round(own.megabytes)} MB`,
    named(peers),
    peers.map(({ seconds, target }) => against(own.seconds / seconds, target, 2)).join('; '),
    own.bytes ? against(own.bytes / peers[0].bytes, MOST_EXTRA_SIZE, 3) : '',
    named(others.filter(({ target }) => !target)),
  ];
}

async function scaleCells(row) {
  const base = row.seconds ?? (await measure(row.sides(1).slice(0, 1), 3))[0].seconds;
  const [own] = await measure(row.sides(SCALE).slice(0, 1), 0);
  return [
    time(own),
    against(own.seconds / base, MOST_GROWTH, 1),
    against(own.megabytes, MOST_MEGABYTES + (row.allowance ?? 0), 0, ' MB'),
  ];
}

async function memoryCells({ side, limit }) {
  const [own] = await measure([side()], 0);
  return [time(own), against(own.megabytes, limit, 0, ' MB')];
}

fs.mkdirSync(home, { recursive: true });
const [server, distant] = [await serve(home), await serve(home, { latency: 100, bytesPerSecond: 20e6 })];
try {
  fs.chmodSync(CMAKE, 0o755);
  const cores = os.availableParallelism();
  const inputs = inputsIn(home);
  const bench = { inputs, out, url: server.url, distantUrl: distant.url, cores };
  const timed = [
    ...transferRows(bench),
    ...archiveRows(bench),
    ...fileRows(bench),
    ...scriptRows({ ours, cmake: cmakeWith(inputs), print, inputs }),
    ...startRows(bench),
  ];
  console.log(
    `${os.type()} ${os.arch()}, ${cores} cores of ${os.cpus()[0].model.trim()}, Node ${process.versions.node}`,
  );
  await table(
    'time',
    ['Work', 'filestep', 'Peer', 'Time ratio (target)', 'Size ratio (target)', 'Native'],
    timed,
    timeCells,
  );
  await table(
    'scale',
    ['Ten times the work of', 'Time', 'Growth (limit)', 'Memory (limit)'],
    timed.filter(({ isFixed }) => !isFixed),
    scaleCells,
  );
  await table('memory', ['Work', 'Time', 'Memory (limit)'], memoryRows(bench), memoryCells);
} finally {
  server.close();
  distant.close();
  fs.rmSync(scratch, { recursive: true, force: true });
}
