import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Object bodies in PDF syntax, by object number. */
export type Objects = Record<number, string>;

export interface PdfSpec {
  /** A count, or extra entries for each page's dictionary, such as "/Rotate 90". Each page reads "Page N". */
  pages?: number | string[];
  /** Extra entries for the catalog. */
  catalog?: string;
  /** Numbers from 10 to 999 are free. */
  objects?: Objects;
  outline?: OutlineSpec[];
}

export interface OutlineSpec {
  title: string;
  page?: number;
  /** Extra entries for the item's dictionary. */
  entries?: string;
  closed?: boolean;
  children?: OutlineSpec[];
}

const FIRST_PAGE = 1000;

export const pageRef = (page: number) => `${FIRST_PAGE + 2 * (page - 1)} 0 R`;

export const streamObject = (data: string, entries = '') =>
  `<< /Length ${data.length} ${entries} >>\nstream\n${data}\nendstream`;

const textString = (text: string) => `<${Buffer.from(`\ufeff${text}`, 'utf16le').swap16().toString('hex')}>`;

/** A PDF with a classic cross-reference table. Object 1 is the catalog. */
export function assemble(objects: Objects): Buffer {
  let text = '%PDF-1.7\n';
  let table = '0 1\n0000000000 65535 f \n';
  for (const [number, body] of Object.entries(objects)) {
    table += `${number} 1\n${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${number} 0 obj\n${body}\nendobj\n`;
  }
  const size = Number(Object.keys(objects).at(-1)) + 1;
  return Buffer.from(
    `${text}xref\n${table}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF\n`,
    'latin1',
  );
}

function addOutline(objects: Objects, outline: OutlineSpec[], firstNumber: number) {
  let next = firstNumber;
  const visible = (items: OutlineSpec[] = []): number =>
    items.reduce((sum, item) => sum + 1 + (item.closed ? 0 : visible(item.children)), 0);
  function level(items: OutlineSpec[], parent: number, closed = false) {
    if (items.length === 0) return '';
    const first = next;
    const last = (next += items.length) - 1;
    items.forEach(({ title, page, entries = '', closed, children = [] }, index) => {
      const own = first + index;
      const siblings = `${own > first ? `/Prev ${own - 1} 0 R` : ''} ${own < last ? `/Next ${own + 1} 0 R` : ''}`;
      const target = page ? `/Dest [${pageRef(page)} /Fit]` : '';
      objects[own] =
        `<< /Title ${textString(title)} /Parent ${parent} 0 R ${siblings} ${level(children, own, closed)} ${target} ${entries} >>`;
    });
    return `/First ${first} 0 R /Last ${last} 0 R /Count ${closed ? -visible(items) : visible(items)}`;
  }
  objects[4] = `<< /Type /Outlines ${level(outline, 4)} >>`;
}

export function buildPdf({ pages = 3, catalog = '', objects = {}, outline }: PdfSpec = {}): Buffer {
  const entries: string[] = typeof pages === 'number' ? Array(pages).fill('') : pages;
  const kids = entries.map((_, index) => pageRef(index + 1)).join(' ');
  const all: Objects = {
    1: `<< /Type /Catalog /Pages 2 0 R ${outline ? '/Outlines 4 0 R' : ''} ${catalog} >>`,
    2: `<< /Type /Pages /Kids [${kids}] /Count ${entries.length} /MediaBox [0 0 612 792] /Resources << /Font << /F1 3 0 R >> >> >>`,
    3: '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  };
  entries.forEach((extra, index) => {
    const own = FIRST_PAGE + 2 * index;
    all[own] = `<< /Type /Page /Parent 2 0 R /Contents ${own + 1} 0 R ${extra} >>`;
    all[own + 1] = streamObject(`BT /F1 24 Tf 144 600 Td (Page ${index + 1}) Tj ET`);
  });
  if (outline) addOutline(all, outline, FIRST_PAGE + 2 * entries.length);
  return assemble({ ...all, ...objects });
}

/** Runs `use` on a temporary file with these bytes. */
export function onDisk<T>(bytes: Uint8Array, use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-'));
  try {
    writeFileSync(join(folder, 'in.pdf'), bytes);
    return use(join(folder, 'in.pdf'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The PDF as qpdf rewrites it with these options. */
export function throughQpdf(bytes: Uint8Array, ...options: string[]): Buffer {
  return onDisk(bytes, (path) => {
    execFileSync('qpdf', ['--allow-weak-crypto', ...options, path, `${path}.out`]);
    return readFileSync(`${path}.out`);
  });
}

/** `options` are qpdf's: a key length, then restrictions such as "--modify=none". */
export const encrypted = (bytes: Uint8Array, user: string, owner: string, options = ['256']) =>
  throughQpdf(bytes, '--encrypt', user, owner, ...options, '--');
