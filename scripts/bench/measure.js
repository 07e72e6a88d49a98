// Runs whole processes, and takes their wall time and peak memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

/** Throws unless the program succeeds. Its stdout goes to a file, so that no reader competes with it for a core. */
export async function runOnce({ argv, cwd, env }, folder) {
  const [output, log, usage] = ['stdout', 'stderr', 'usage'].map((name) => path.join(folder, name));
  const streams = [output, log].map((file) => fs.openSync(file, 'w'));
  const start = performance.now();
  const child = spawn('/usr/bin/time', ['-f', '%M', '-o', usage, ...argv], {
    cwd,
    env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8', ...env },
    stdio: ['ignore', ...streams],
  });
  const [code] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  streams.forEach((descriptor) => fs.closeSync(descriptor));
  if (code !== 0) throw new Error(`${argv.join(' ')} ended with ${code}: ${fs.readFileSync(log, 'utf8')}`);
  return {
    seconds,
    megabytes: (Number(fs.readFileSync(usage, 'utf8')) * 1024) / 1e6,
    stdout: () => fs.readFileSync(output, 'utf8'),
  };
}

function median(values) {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
}

/**
 * Runs the sides in rotation, each time with an empty `out` folder. A first round, which is not counted, fills the page
 * cache and takes each side's `result`: those must be equal. With no rounds, that first one is what is reported.
 */
export async function compare(sides, rounds, { out, folder, clear }) {
  const runs = sides.map(() => []);
  const facts = [];
  for (let round = 0; round <= rounds; round += 1) {
    for (let turn = 0; turn < sides.length; turn += 1) {
      const index = (turn + round) % sides.length;
      const side = sides[index];
      clear();
      const run = await runOnce(side, folder);
      if (round > 0 || rounds === 0) runs[index].push(run);
      if (round > 0) continue;
      const bytes = side.product && fs.statSync(path.join(out, side.product)).size;
      facts[index] = { bytes, result: await side.result?.(run.stdout()) };
    }
  }
  const differing = sides.find((side, index) => side.result && facts[index].result !== facts[0].result);
  if (differing || !facts[0].result)
    throw new Error(`${(differing ?? sides[0]).name} did not give the expected result`);
  return sides.map((side, index) => ({
    ...side,
    bytes: facts[index].bytes,
    seconds: median(runs[index].map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs[index].map(({ megabytes }) => megabytes)),
  }));
}
