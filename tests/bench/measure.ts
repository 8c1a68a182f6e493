import { spawnSync } from 'node:child_process';

export interface Figure {
  what: string;
  measured: string;
  goal: string;
  met: boolean;
}

export const RUNS = 5;
/** Processes are short, and a busy moment weighs more on them. */
const ROUNDS = 11;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

const ms = (value: number) => `${Math.round(value).toLocaleString('en')} ms`;
export const megabytes = (value: number) => `${Math.round(value).toLocaleString('en')} MB`;

export const ratio = (what: string, own: number, other: number, most: number, unit = ms): Figure => ({
  what,
  measured: `${(own / other).toFixed(2)}× (${unit(own)} against ${unit(other)})`,
  goal: `${most}×`,
  met: own / other <= most,
});

export const atMost = (what: string, value: number, most: number, unit = ms): Figure => ({
  what,
  measured: unit(value),
  goal: unit(most),
  met: value <= most,
});

/** Node reports its own peak memory, in kilobytes, on a spare descriptor. */
const REPORT_PEAK = `data:text/javascript,import{writeSync}from"node:fs";import{isMainThread}from"node:worker_threads";if(isMainThread)process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

export const node = (...args: string[]) => [process.execPath, '--import', REPORT_PEAK, ...args];

export function once([command, ...args]: string[]) {
  const start = performance.now();
  const { status, error, stderr, output } = spawnSync(command, args, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return { time: performance.now() - start, peak: (Number(output[3]) * 1024) / 1e6 };
}

/** Runs whole processes in turn, so that a busy moment hits them alike. Gives each one's median time and highest peak. */
export function race(...commands: string[][]) {
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(once));
  return commands.map((_, index) => ({
    time: median(rounds.map((round) => round[index].time)),
    peak: Math.max(...rounds.map((round) => round[index].peak)),
  }));
}
