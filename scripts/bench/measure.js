// Runs whole processes, and takes their wall time and peak memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

// A small shell takes the time: starting a process from this large one would add the same delay to every side, and so
// flatter the ratios of short runs.
const STOPWATCH = 'start=$EPOCHREALTIME; "$@" || exit; echo "$start $EPOCHREALTIME" > "$0"';

/** Throws unless the program succeeds. Its stdout goes to a file, so that no reader competes with it for a core. */
async function runOnce({ argv, cwd, env }, folder, withMemory) {
  const [output, log, clock, usage] = ['stdout', 'stderr', 'clock', 'usage'].map((name) => path.join(folder, name));
  const streams = [output, log].map((file) => fs.openSync(file, 'w'));
  const wrapper = withMemory ? ['/usr/bin/time', '-f', '%M', '-o', usage] : [];
  const child = spawn('bash', ['-c', STOPWATCH, clock, ...wrapper, ...argv], {
    cwd,
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8', ...env },
    stdio: ['ignore', ...streams],
  });
  const [code] = await once(child, 'exit');
  streams.forEach((descriptor) => fs.closeSync(descriptor));
  const read = (file) => fs.readFileSync(file, 'utf8');
  if (code !== 0) throw new Error(`${argv.join(' ')} ended with ${code}: ${read(log)}`);
  const [start, end] = read(clock).split(' ').map(Number);
  return {
    seconds: end - start,
    megabytes: withMemory && (Number(read(usage)) * 1024) / 1e6,
    stdout: () => read(output),
  };
}

function median(values) {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
}

/**
 * Runs the sides in rotation, each time with an empty `out` folder. A first round, which is not counted, fills the page
 * cache and takes each side's memory and `result`: the results must be equal. With no rounds, that first one is what is reported.
 */
export async function compare(sides, rounds, { out, folder, clear }) {
  const runs = sides.map(() => []);
  const facts = [];
  for (let round = 0; round <= rounds; round += 1) {
    for (let turn = 0; turn < sides.length; turn += 1) {
      const index = (turn + round) % sides.length;
      const side = sides[index];
      clear();
      const run = await runOnce(side, folder, round === 0);
      if (round > 0 || rounds === 0) runs[index].push(run);
      if (round > 0) continue;
      const bytes = side.product && fs.statSync(path.join(out, side.product)).size;
      facts[index] = { bytes, megabytes: run.megabytes, result: await side.result?.(run.stdout()) };
    }
  }
  const differing = sides.find((side, index) => side.result && facts[index].result !== facts[0].result);
  if (differing || !facts[0].result)
    throw new Error(`${(differing ?? sides[0]).name} did not give the expected result`);
  return sides.map((side, index) => ({
    ...side,
    ...facts[index],
    seconds: median(runs[index].map(({ seconds }) => seconds)),
  }));
}
