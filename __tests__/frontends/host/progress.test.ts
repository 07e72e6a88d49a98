import { expect, test } from 'vitest';
import { progressBar, progressLines } from '../../../src/frontends/host/progress.js';

/** Moves 100 MiB in a thousand even steps, and returns what was written. */
function transfer(start, milliseconds, settings = {}) {
  const total = 100 * 2 ** 20;
  const written = [];
  let now = 0;
  const progress = start(
    (text) => written.push(text),
    () => now,
  )({ label: 'tool.zip', total, ...settings });
  for (let step = 1; step <= 1000; step += 1) {
    now = (milliseconds * step) / 1000;
    progress.update((total * step) / 1000);
  }
  progress.end();
  return written;
}

const lines = (info, now) => progressLines({ info }, now);
const bar = (write, now) => progressBar({ columns: 60, write }, now);

test('a short transfer is silent unless progress was asked for', () => {
  expect(transfer(lines, 200)).toEqual([]);
  expect(transfer(bar, 200)).toEqual([]);
  expect(transfer(lines, 200, { always: true }).map((line) => /\d+%/.exec(line)[0])).toEqual([
    '25%',
    '50%',
    '75%',
    '100%',
  ]);
});

test('a long transfer gives a CI log a few lines', () => {
  const written = transfer(lines, 100_000);
  expect(written).toHaveLength(7);
  expect(written.at(-1)).toBe('tool.zip: 100% of 100 MiB, 1 MiB/s');
});

test('a terminal gets one line that is redrawn and then erased', () => {
  const written = transfer(bar, 10_000);
  expect(written).toContain('[##########----------] 50% of 100 MiB, 10 MiB/s tool.zip\x1b[K\r');
  expect(written.join('')).not.toContain('\n');
  expect(written.at(-1)).toBe('\x1b[K');
});
