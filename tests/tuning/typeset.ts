// Sets made-up documents in other people's designs, which are LaTeX classes, and writes their expected outlines.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { groupBy } from '../../shared/statistics';
import { keyOf } from '../../shared/text';
import { diceOf } from '../builders/layouts/dice';
import { pageTexts } from '../builders/poppler';
import { KINDS, OPTIONAL } from './latex/sources';

/** A design is a class with its options, as in "IEEEtran,conference", or the theme of slides. */
function openingOf(kind: string, design: string) {
  const [name, ...options] = design.split(',');
  return kind === 'slides'
    ? `\\documentclass[${options}]{beamer} \\usetheme{${name}}`
    : `\\documentclass[${options}]{${name}}`;
}

/** The pages without links, bookmarks or labels, and the headings that were noted. Undefined if LaTeX fails. */
function typeset(source: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'dogear-latex-'));
  const runs = (command: string, ...args: string[]) =>
    spawnSync(command, args, { cwd, stdio: 'ignore', timeout: 60_000 }).status === 0;
  const latex = () => runs('pdflatex', '-halt-on-error', '-interaction=batchmode', 'book.tex');
  const contentsSettle = () => !source.includes('\\tableofcontents') || latex();
  try {
    writeFileSync(join(cwd, 'book.tex'), source);
    if (!(latex() && latex() && contentsSettle()) || !existsSync(join(cwd, 'book.pdf'))) return undefined;
    const bare = ['--remove-page-labels', '--pages', 'book.pdf', '--'];
    if (!runs('qpdf', '--warning-exit-0', '--empty', ...bare, 'bare.pdf')) return undefined;
    const read = (name: string) => readFileSync(join(cwd, name));
    return { pdf: read('bare.pdf'), notes: read('headings.txt').toString().trim().split('\n') };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const [folder, kind, ...designs] = process.argv.slice(2);
if (!(kind in KINDS) || !designs.length)
  throw new Error('Usage: npm run typeset -- FOLDER paper|book|slides DESIGN...');
mkdirSync(folder, { recursive: true });
for (const design of designs) {
  let result: ReturnType<typeof typeset>;
  for (const source of KINDS[kind](openingOf(kind, design), diceOf(crc32(design) >>> 1)))
    result ??= typeset(source);
  if (!result) {
    console.log(`${design} could not be set.`);
    continue;
  }
  const path = join(folder, `${kind}-${design.replace(/\W/g, '-')}`);
  writeFileSync(`${path}.pdf`, result.pdf);
  const items = result.notes.map((note) => {
    const [level, page, title] = note.split('|');
    return { level: Number(level), title, page: Number(page), printed: true };
  });
  // Some classes list fewer levels than they are asked to.
  const front = keyOf(
    pageTexts(`${path}.pdf`)
      .slice(0, items[0].page - 1)
      .join(' '),
  );
  for (const peers of groupBy(items, ({ level }) => level).values()) {
    const listed = peers.filter(({ title }) => front.includes(keyOf(title)));
    for (const item of peers) item.printed = kind !== 'book' || listed.length > peers.length / 2;
  }
  const contentsPages = kind === 'book' ? [] : null;
  writeFileSync(`${path}.json`, JSON.stringify({ contentsPages, otherRows: OPTIONAL, items }));
}
