import { Bench } from 'tinybench';

const ROUNDS = 7;
const TURN_MS = 200;
const WARM_UP_MS = 500;

const median = (samples) => samples.toSorted((left, right) => left - right)[samples.length >> 1];

/**
 * The median of what each sampler returns. They take turns, so that a busy moment on the machine hits them all alike.
 * The first round only warms up.
 */
export function inTurns(samplers, rounds = ROUNDS) {
  const runs = Object.entries(samplers).map(([name, sample]) => ({ name, sample, samples: [] }));
  for (let round = 0; round <= rounds; round++) for (const { sample, samples } of runs) samples.push(sample());
  return Object.fromEntries(runs.map(({ name, samples }) => [name, median(samples.slice(1))]));
}

/** Milliseconds per call of each contender. A turn gives its mean, so that a contender pays for its own garbage. */
export function race(contenders) {
  const turn = (work) => () => {
    globalThis.gc();
    // A forced collection makes V8 drop the optimised code of classes that have no instance left, so warm up again.
    const bench = new Bench({
      time: TURN_MS,
      iterations: 2,
      warmupTime: WARM_UP_MS,
      warmupIterations: 1,
      throws: true,
    });
    return bench.add('turn', work, { async: false }).runSync()[0].result.latency.mean;
  };
  return inTurns(Object.fromEntries(Object.entries(contenders).map(([name, work]) => [name, turn(work)])));
}

export function elapsed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Counts buffers and large strings too, which Node keeps outside the heap proper. */
export function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
