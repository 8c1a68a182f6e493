import type { PDFRef } from '@cantoo/pdf-lib';
import type { JoinSettings, Stretch } from '../../shared/assembly';
import { DogearError } from '../../shared/errors';
import { createItem } from '../../shared/outline/model';
import { targetAt } from '../../shared/outline/position';
import { type Destination, type Target, viewOf } from '../../shared/outline/target';
import { groupBy, range } from '../../shared/statistics';
import { tidy } from '../../shared/text';
import type { PdfDocument } from '../pdf/document';
import { asText, decodeText } from '../pdf/file/values';
import { Copier, Donor } from './copier';
import { type Input, lossesOf, openInput, protectionFor } from './input';
import { movedLabels } from './labels';
import { type Name, NewFile } from './new-file';
import { firstHeading, reading } from './page-text';
import type { Plan, Planning, Step } from './plan';
import { copySettings } from './settings';

type Piece = Stretch & { donor: Donor };

const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

async function titleOf(document: PdfDocument, options: JoinSettings & Planning): Promise<string> {
  const { file } = document;
  const chosen =
    options.titles === 'heading'
      ? await reading(document, { signal: options.signal }, firstHeading)
      : options.titles === 'metadata' && asText(file.get(file.dict(file.xref.trailer, 'Info'), 'Title'));
  return tidy(chosen || '') || baseName(file.name).replace(/\.pdf$/i, '');
}

/** Chapter files often link to each other. Such links become links within the book. */
function remoteFinder(pieces: readonly Piece[]): (target: Target) => Destination | undefined {
  const byName = groupBy(pieces, ({ donor }) => baseName(donor.file.name));
  return (target) => {
    if (target.kind !== 'remote') return undefined;
    const [piece, namesake] = byName.get(target.file.replace(/^\.\//, '')) ?? [];
    if (!piece || namesake) return undefined;
    const { destinations } = piece.donor.targets;
    const key = target.name === undefined ? undefined : destinations.keyFor(target.name);
    const own =
      target.name === undefined
        ? { page: target.page ?? 1, ...viewOf({ ...target, fit: target.fit ?? 'Fit' }) }
        : key && destinations.named(key);
    const page = piece.first + (own?.page ?? Infinity) - 1;
    return own && page <= piece.last ? { ...own, page } : undefined;
  };
}

/** The first file that has a name keeps it. In the others it gets the number of the file: "intro-2". */
function withDistinctKeys(lists: readonly Name[][]): Name[] {
  const all = new Set(lists.flat().map(({ key }) => decodeText(key)));
  const used = new Set<string>();
  return lists.flatMap((names, index) =>
    names.map((one) => {
      const own = decodeText(one.key);
      let text = own;
      if (used.has(own)) while (all.has(text)) text += `-${index + 1}`;
      all.add(text);
      used.add(text);
      if (text === own) return one;
      const isPlain = /^[ -~]*$/.test(text);
      return { ...one, key: isPlain ? Buffer.from(text) : Buffer.from(`\ufeff${text}`, 'utf16le').swap16() };
    }),
  );
}

async function build(pieces: readonly [Piece, ...Piece[]], flat: boolean, step: Step): Promise<NewFile> {
  const into = new NewFile(pieces.at(-1)?.last ?? 0, [
    pieces[0].donor.file,
    ...pieces.map(({ donor }) => donor.file),
  ]);
  const [remote, twins] = [remoteFinder(pieces), new Map<string, PDFRef>()];
  const copies = pieces.map((piece) => ({
    ...piece,
    ...piece.donor.document.structure,
    copier: new Copier(piece.donor, into, {
      extent: 'pages',
      pageFor: (page) => piece.first + page - 1,
      remote,
      twins,
    }),
  }));
  for (const { copier, first, last } of copies)
    for (const place of range(first, last)) {
      await step();
      copier.copyPage(place - first + 1, place);
    }
  copySettings(
    into,
    copies.map(({ copier }) => copier),
  );
  into.setOutline(
    copies.flatMap(({ copier, title, first, content, pages: [geometry] }) => {
      const own = copier.movedOutline(content.outline);
      return flat ? own : createItem({ title, target: geometry && targetAt(first, geometry) }, own);
    }),
  );
  into.setNames(withDistinctKeys(copies.map(({ copier }) => copier.movedNames())));
  if (copies.some(({ content }) => content.labels.length > 0))
    into.setLabels(
      copies.flatMap(({ content, pages, first }) => movedLabels(content.labels, 1, pages.length, first)),
    );
  return into;
}

export async function planJoin(inputs: readonly Input[], options: JoinSettings & Planning): Promise<Plan> {
  const pieces: Piece[] = [];
  for (const [done, input] of inputs.entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.({ message: `Reading ${input.name}`, done, total: inputs.length });
    const document = openInput(input);
    const first = (pieces.at(-1)?.last ?? 0) + 1;
    const title = await titleOf(document, options);
    pieces.push({ donor: new Donor(document), title, first, last: first + document.pages.length - 1 });
  }
  const [opening, ...others] = pieces;
  if (!opening) throw new DogearError('invalid', 'There are no files to join.');
  const documents = pieces.map(({ donor }) => donor.document);
  const { security, warnings } = protectionFor(documents, options.decrypt);
  return {
    security,
    warnings: [...documents.flatMap((document) => lossesOf(document, 'pages')), ...warnings],
    stretches: pieces.map(({ donor, ...stretch }) => stretch),
    files: [
      {
        pageCount: pieces.at(-1)?.last ?? 0,
        build: (step) => build([opening, ...others], options.flat ?? false, step),
      },
    ],
  };
}
