// Typesets resources/sample.pdf: a printed contents, no outline, and page numbers that drift.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib';
import { GLOSSARY, PARTS, PREFACE, SUBTITLE, TITLE } from './text.mjs';

const [WIDTH, HEIGHT, MARGIN, TOP, BOTTOM] = [396, 612, 54, 540, 72];
const RIGHT = WIDTH - MARGIN;
const [INK, ACCENT, PALE] = [rgb(0.1, 0.1, 0.12), rgb(0.7, 0.33, 0.1), rgb(0.95, 0.9, 0.82)];
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v'];
const PLATE_AFTER_CHAPTER = 2;

const pdf = await PDFDocument.create({ updateMetadata: false });
pdf.setTitle(TITLE);
const [regular, bold, italic] = [
  StandardFonts.TimesRoman,
  StandardFonts.TimesRomanBold,
  StandardFonts.TimesRomanItalic,
].map((font) => pdf.embedStandardFont(font));

const entries = [];
let page, y, folio;

const put = (text, x, at, font, size, color = INK) => page.drawText(text, { x, y: at, font, size, color });
const centre = (text, at, font, size, color) =>
  put(text, (WIDTH - font.widthOfTextAtSize(text, size)) / 2, at, font, size, color);

function newPage(number, runningHead) {
  [page, y, folio] = [pdf.addPage([WIDTH, HEIGHT]), TOP, number];
  if (number) centre(String(number), 40, regular, 10);
  if (runningHead) centre(runningHead, 572, italic, 9);
}

function wrap(text, font, size, width) {
  const lines = [];
  for (const word of text.split(' ')) {
    if (lines.length > 0 && font.widthOfTextAtSize(`${lines.at(-1)} ${word}`, size) <= width)
      lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

function paragraphs(text) {
  for (const paragraph of text.split('\n\n')) {
    for (const line of wrap(paragraph, regular, 12, RIGHT - MARGIN)) {
      if (y < BOTTOM) newPage(folio + 1, TITLE);
      put(line, MARGIN, y, regular, 12);
      y -= 17;
    }
    y -= 8;
  }
}

function heading(text, size, space) {
  y -= space;
  if (y < BOTTOM + 70) newPage(folio + 1, TITLE);
  for (const line of wrap(text, bold, size, RIGHT - MARGIN)) {
    put(line, MARGIN, y, bold, size, size > 14 ? ACCENT : INK);
    y -= size * 1.3;
  }
  y -= 6;
}

function opening(number, title, level) {
  newPage(number);
  heading(title, 21, 50);
  entries.push({ title, level, folio });
}

function sections(list, prefix, level) {
  list.forEach(([name, text, ...subsections], index) => {
    const title = `${prefix}.${index + 1} ${name}`;
    heading(title, level === 2 ? 14 : 12, 14);
    entries.push({ title, level, folio });
    paragraphs(text);
    sections(subsections, `${prefix}.${index + 1}`, level + 1);
  });
}

function foldedPage(x, top, scale) {
  page.drawSvgPath('M0 0H70L100 30V130H0Z', {
    x,
    y: top,
    scale,
    color: PALE,
    borderColor: ACCENT,
    borderWidth: 1,
  });
  page.drawSvgPath('M70 0V30H100Z', { x, y: top, scale, color: ACCENT });
}

function plate() {
  const last = folio;
  newPage(null);
  foldedPage(108, 450, 1.8);
  centre('A page with its corner turned down', 180, italic, 11);
  folio = last;
}

function contentsLine({ title, level, folio: number }) {
  const [font, size] = level < 2 ? [bold, level ? 10.5 : 11.5] : [regular, 10];
  const x = MARGIN + Math.max(0, level - 1) * 14;
  y -= [9, 3, 0, 0][level];
  let end;
  wrap(title, font, size, RIGHT - x - 40).forEach((line, index) => {
    const left = x + (index ? 15 : 0);
    y -= 12.2;
    put(line, left, y, font, size);
    end = left + font.widthOfTextAtSize(line, size);
  });
  const dots = Math.floor((RIGHT - 18 - end) / 5);
  if (level > 1) put('. '.repeat(dots).trim(), RIGHT - 14 - dots * 5, y, regular, 10);
  put(String(number), RIGHT - font.widthOfTextAtSize(String(number), size), y, font, size);
}

newPage(null);
foldedPage(163, 500, 0.7);
centre(TITLE, 350, bold, 28);
centre(SUBTITLE, 322, italic, 13);
newPage(null);
centre('The sample book of Dogear, under the MIT licence.', 90, regular, 9);
newPage(ROMAN[2]);
const contentsPage = page;
opening(ROMAN[3], 'Preface', 0);
paragraphs(PREFACE);

folio = 0;
let chapter = 0;
for (const [index, part] of PARTS.entries()) {
  const name = `Part ${ROMAN[index].toUpperCase()}`;
  newPage(folio + 1);
  centre(name, 380, bold, 18, ACCENT);
  centre(part.title, 340, bold, 26);
  entries.push({ title: `${name} ${part.title}`, level: 0, folio });
  for (const [title, ...list] of part.chapters) {
    opening(folio + 1, `${++chapter} ${title}`, 1);
    sections(list, chapter, 2);
    if (chapter === PLATE_AFTER_CHAPTER) plate();
  }
}
opening(folio + 1, 'Glossary', 0);
paragraphs(GLOSSARY);

[page, y] = [contentsPage, TOP + 10];
put('Contents', MARGIN, y, bold, 21, ACCENT);
y -= 10;
entries.forEach(contentsLine);

writeFileSync(join(import.meta.dirname, '../../resources/sample.pdf'), await pdf.save());
