export const speed = (text, milliseconds) => `${(text.length / 1000 / milliseconds).toFixed(0)} MB/s`;

export function note(line) {
  console.log(`  ${line}`);
}

function verdict(label, ratio, target, isReached) {
  note(
    `  ${label.padEnd(40)} ${ratio.toFixed(2).padStart(6)}x  ${target.padEnd(14)} ${isReached ? 'reached' : 'MISSED'}`,
  );
  if (!isReached) process.exitCode = 1;
}

export const atLeast = (label, ratio, floor) => verdict(label, ratio, `at least ${floor}`, ratio >= floor);
export const atMost = (label, ratio, ceiling) => verdict(label, ratio, `at most ${ceiling}`, ratio <= ceiling);
