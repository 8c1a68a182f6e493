// Poppler is the independent painter of pages, and reader of their text.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';

function run(tool: string, ...args: string[]) {
  return execFileSync(tool, args, { maxBuffer: 2 ** 28, stdio: 'pipe' });
}

/** A digest of how each page draws. */
export function drawings(path: string, password = '') {
  const pictures = run('pdftoppm', '-r', '36', '-cropbox', '-upw', password, path);
  const digests: string[] = [];
  for (let at = 0; at < pictures.length;) {
    const [head, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(pictures.toString('latin1', at, at + 40));
    const end = at + head.length + 3 * width * height;
    digests.push(createHash('md5').update(pictures.subarray(at, end)).digest('hex'));
    at = end;
  }
  return digests;
}

export const pageTexts = (path: string, ...options: string[]) =>
  run('pdftotext', '-enc', 'UTF-8', ...options, path, '-')
    .toString()
    .split('\f')
    .slice(0, -1)
    .map((text) => text.trim());

/** The page of each named destination. */
export const namedPages = (path: string) =>
  Object.fromEntries(
    [
      ...run('pdfinfo', '-dests', path)
        .toString()
        .matchAll(/^\s*(\d+) \[.*\] "(.*)"/gm),
    ].map(([, page, name]) => [name, Number(page)]),
  );

export const fontTable = (path: string, page: number) =>
  run('pdffonts', '-f', String(page), '-l', String(page), path).toString();

export const wordsOn = (path: string, page: number) =>
  [
    ...run('pdftotext', '-bbox', '-f', String(page), '-l', String(page), path, '-')
      .toString()
      .matchAll(/xMax="([\d.]+)".*>(.*)<\/word>/g),
  ].map(([, right, text]) => ({ text, right: Number(right) }));
