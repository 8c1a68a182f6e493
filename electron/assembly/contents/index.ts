import type { ContentsPageSettings } from '../../../shared/assembly';
import { DogearError } from '../../../shared/errors';
import { labelOf, type LabelRange } from '../../../shared/labels';
import { flatten, type Item, type Outline } from '../../../shared/outline/model';
import { destinationOf, pageOf, type Target } from '../../../shared/outline/target';
import { commonest, count, range } from '../../../shared/statistics';
import { tidy } from '../../../shared/text';
import type { PdfDocument } from '../../pdf/document';
import { asDict, dict, entry, keysOf, type Value } from '../../pdf/file/values';
import { frameSize } from '../../text/frame';
import { Copier, Donor } from '../copier';
import { type Input, lossesOf, openInput, protectionFor } from '../input';
import { movedLabels } from '../labels';
import { NewFile } from '../new-file';
import { pageCounter, type Plan, type Planning, type Step } from '../plan';
import { infoOf } from '../settings';
import { givenFamily, systemFamily, systemFontFolders } from './fonts';
import { type Entry, type Paper, type SetPage, setPages } from './layout';
import { paintPages, sheetOf } from './painting';

export interface ContentsOptions extends ContentsPageSettings, Planning {
  /** The path of a font file. */
  font?: string;
}

/** These are made anew, or go with the signatures. */
const NOT_COPIED = ['Type', 'Pages', 'PageLabels', 'Dests', 'Names', 'OpenAction', 'Perms', 'DSS', 'Legal'];
/** Longer than any title, and short enough for a page. */
const MOST_CHARACTERS = 1000;

/** For scripts that all but name their language. */
const TITLES: [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, '目次'],
  [/\p{sc=Hangul}/u, '목차'],
  [/\p{sc=Han}/u, '目录'],
  [/\p{sc=Hebrew}/u, 'תוכן העניינים'],
];

function titleFor(entries: readonly Entry[]): string {
  const isUsual = ([script]: [RegExp, string]): boolean =>
    count(entries, ({ title }) => script.test(title)) * 2 > entries.length;
  return TITLES.find(isUsual)?.[1] ?? 'Contents';
}

function printable(text: string): string {
  const characters = [...tidy(text.replace(/[\p{Cc}\p{Cs}]/gu, ' '))];
  return characters.length > MOST_CHARACTERS
    ? `${characters.slice(0, MOST_CHARACTERS).join('')}...`
    : characters.join('');
}

/** A heading without a page links to the first item below it that has one. */
function linkOf(item: Item): Target | undefined {
  if (item.target?.kind === 'uri' || item.target?.kind === 'remote') return item.target;
  return flatten([item]).find((visit) => destinationOf(visit.item.target))?.item.target;
}

function entriesOf(outline: Outline, labels: readonly LabelRange[], levels: number): Entry[] {
  return flatten(outline)
    .filter(({ depth }) => depth < levels)
    .map(({ item, depth, parent }) => {
      const page = pageOf(item.target);
      const label = page === null ? '' : printable(labelOf(labels, page));
      return { title: printable(item.title), label, depth, parent, target: linkOf(item) };
    })
    .filter(({ title }) => title);
}

/** The new pages are i, ii and so on, unless the book has such labels already. */
function labelsAround(
  labels: readonly LabelRange[],
  pageCount: number,
  before: number,
  added: number,
): LabelRange[] {
  const isTaken = labels.some(({ style, prefix }) => (style === 'roman' ? !prefix : /^[ivx]+$/.test(prefix)));
  return [
    ...movedLabels(labels, 1, before - 1, 1),
    { page: before, style: 'roman', prefix: isTaken ? 'toc-' : '', first: 1 },
    ...movedLabels(labels, before, pageCount, before + added),
  ];
}

function copyCatalog(copier: Copier, into: NewFile): void {
  const { file, targets } = copier.donor;
  const { catalog } = file;
  for (const key of catalog ? keysOf(catalog) : [])
    if (!NOT_COPIED.includes(key)) into.catalog[key] = copier.copy(entry(catalog, key));
  const [names, form] = [file.dict(catalog, 'Names'), file.dict(catalog, 'AcroForm')];
  into.catalog.Names = names && copier.copy(dict({ Dests: undefined }, names));
  into.catalog.AcroForm = form && copier.copy(dict({ SigFlags: undefined }, form));
  const opening = file.get(catalog, 'OpenAction');
  const place = opening && !asDict(opening) && copier.moved(targets.read(dict({ Dest: opening })));
  into.catalog.OpenAction = place ? into.write(place).Dest : copier.copy(asDict(opening));
  into.info = infoOf(copier);
}

interface Insertion {
  pages: readonly SetPage[];
  paper: Paper;
  userUnit: Value;
  before: number;
}

async function build(
  document: PdfDocument,
  { pages, paper, userUnit, before }: Insertion,
  step: Step,
): Promise<NewFile> {
  const pageCount = document.pages.length;
  const into = new NewFile(pageCount + pages.length, [document.file]);
  const pageFor = (page: number): number => (page < before ? page : page + pages.length);
  const copier = new Copier(new Donor(document), into, { extent: 'whole', pageFor });
  for (const page of range(1, pageCount)) {
    await step();
    copier.copyPage(page, pageFor(page));
  }
  copyCatalog(copier, into);
  into.setNames(copier.movedNames());
  into.setLabels(labelsAround(document.structure.content.labels, pageCount, before, pages.length));
  const aimed = pages.map(({ marks, links }) => ({
    marks,
    links: links.map(({ box, target }) => ({ box, target: copier.moved(target) ?? target })),
  }));
  paintPages(aimed, paper, userUnit, into, before);
  return into;
}

export async function planContents(input: Input, options: ContentsOptions): Promise<Plan> {
  const { depth = Infinity, before = 1, font } = options;
  const document = openInput(input);
  const { security } = protectionFor([document], options.decrypt);
  const { file, structure } = document;
  const { outline, labels } = structure.content;
  if (before > document.pages.length + 1)
    throw new DogearError(
      'invalid',
      `${input.name} has no page ${before}: it ends at page ${document.pages.length}.`,
    );
  const entries = entriesOf(outline, labels, depth);
  const title = printable(options.title ?? titleFor(entries));
  const usual = commonest(document.pages, ({ geometry }) =>
    Object.values(frameSize(geometry)).map(Math.round).join(),
  );
  if (entries.length === 0 || !usual)
    throw new DogearError('nothing-found', `${input.name} has no outline to print; create one first.`);

  const text = `${title}.${entries.map((one) => one.title + one.label).join('')}`;
  const family = await (font === undefined
    ? systemFamily(systemFontFolders(), text, options)
    : givenFamily(font, text));
  const paper = frameSize(usual.geometry);
  const pages = await setPages(
    title,
    entries,
    family,
    paper,
    pageCounter(entries.length, { signal: options.signal }),
  );
  const insertion = { pages, paper, before, userUnit: file.get(usual.dict, 'UserUnit') };
  const unlabelled = `${input.name} has no page labels, so the entries give positions in the file, which may not be the numbers printed on its pages.`;
  return {
    security,
    warnings: [...lossesOf(document, 'whole'), ...(labels.length === 0 ? [unlabelled] : [])],
    stretches: [{ title, first: before, last: before + pages.length - 1 }],
    files: [
      { pageCount: document.pages.length + pages.length, build: (step) => build(document, insertion, step) },
    ],
    sheet: (index) => {
      const page = pages[Math.min(index, pages.length - 1)];
      return page && sheetOf(page, paper);
    },
  };
}
