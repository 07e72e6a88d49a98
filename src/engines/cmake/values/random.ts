import { randomInt } from 'node:crypto';

const [LONG_LAG, SHORT_LAG] = [31, 3];
const MODULUS = 2 ** 31 - 1;

/** The numbers that rand() gives on Linux after srand(seed), as fractions: an additive lagged Fibonacci sequence. */
function* sequenceOf(seed: number): Generator<number, never> {
  const ring = new Int32Array(LONG_LAG).fill(seed || 1);
  for (let index = 1; index < LONG_LAG; index += 1)
    ring[index] = (((16_807 * (ring[index - 1] ?? 0)) % MODULUS) + MODULUS) % MODULUS;
  for (let step = 0; ; step += 1) {
    const slot = (step + SHORT_LAG) % LONG_LAG;
    const sum = (ring[slot] ?? 0) + (ring[step % LONG_LAG] ?? 0);
    ring[slot] = sum;
    if (step >= 10 * LONG_LAG) yield (sum >>> 1) / 2 ** 31;
  }
}

/** Unpredictable until it is seeded. As in CMake, only the first seed counts. */
export class RandomSource {
  private sequence: Generator<number, never> | undefined;

  seed(seed: number): void {
    this.sequence ??= sequenceOf(seed);
  }

  below(count: number): number {
    return this.sequence ? Math.floor(count * this.sequence.next().value) : randomInt(count);
  }
}
