import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CLI } from '../builders/launch';
import { atMost, median, megabytes, node, once, ratio, RUNS } from './measure';

const sizeOf = (folder: string) =>
  readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) / 1e6;

export function* splitting(book: string, scratch: string) {
  const [outlined, own, theirs] = ['to-split.pdf', 'parts', 'qpdf-parts'].map((name) => join(scratch, name));
  once(node(CLI, 'generate', book, '-o', outlined));
  const split = [CLI, 'split', outlined, '--level', '1', '--out-dir', own];
  const ranges = execFileSync(process.execPath, [...split, '--dry-run'], {
    encoding: 'utf8',
    stdio: 'pipe',
  }).match(/^\d+-\d+/gm);
  // With --empty qpdf takes the pages alone, which is its quickest way and gives its smallest files.
  const extract = (range: string, index: number) =>
    once([
      'qpdf',
      '--warning-exit-0',
      '--empty',
      '--pages',
      outlined,
      range,
      '--',
      join(theirs, `${index}.pdf`),
    ]).time;
  mkdirSync(theirs);
  const rounds = Array.from({ length: RUNS }, () => {
    rmSync(own, { recursive: true, force: true });
    return { ...once(node(...split)), qpdf: ranges.map(extract).reduce((sum, time) => sum + time) };
  });
  const [time, qpdf] = ['time', 'qpdf'].map((key) => median(rounds.map((round) => round[key])));
  yield ratio(
    `Split ${basename(book)} into ${ranges.length} files, against qpdf once for each`,
    time,
    qpdf,
    1,
  );
  yield atMost('Peak memory of that', Math.max(...rounds.map(({ peak }) => peak)), 500, megabytes);
  yield ratio(
    "Size of the parts, against qpdf's",
    sizeOf(own),
    sizeOf(theirs),
    1.5,
    (size) => `${size.toFixed(1)} MB`,
  );
}
