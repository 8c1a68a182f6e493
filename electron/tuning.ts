import { setFlagsFromString } from 'node:v8';

/** The flags were measured on Node 20, whose V8 has no quick middle tier of compilation as later ones do. */
const LAST_TWO_TIER_V8 = 11;

function tune(...flags: string[]): void {
  if (parseInt(process.versions.v8) <= LAST_TWO_TIER_V8) flags.forEach((flag) => setFlagsFromString(flag));
}

/**
 * V8 is tuned for processes that last, and a command is over in a second. Without inlining and unrolling, optimised
 * code arrives sooner and is thrown away less often; and the long-lived text of the contents must not send every
 * later page to the old generation.
 */
export function tuneForShortRun(): void {
  tune(
    '--max-inlined-bytecode-size-cumulative=0',
    '--no-turbo-inline-array-builtins',
    '--no-turbo-loop-peeling',
    '--no-allocation-site-pretenuring',
  );
}

/** The engines have huge functions that run only while a model loads. Optimising those takes seconds, and 100 MB. */
export function tuneForRecognition(): void {
  tune('--wasm-tiering-budget=40000000');
}
