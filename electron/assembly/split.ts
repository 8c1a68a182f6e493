import type { Stretch } from '../../shared/assembly';
import type { Cuts } from '../../shared/contract/assembly';
import { DogearError } from '../../shared/errors';
import { flatten, type Outline } from '../../shared/outline/model';
import { pageOf } from '../../shared/outline/target';
import { range } from '../../shared/statistics';
import type { Reader } from '../analysis/page/reader';
import { type Chapter, chaptersAt, chosenChapters } from './chapters';
import { Copier, Donor } from './copier';
import { partName } from './file-names';
import { type Input, lossesOf, openInput, protectionFor } from './input';
import { movedLabels } from './labels';
import { NewFile } from './new-file';
import { reading, startsMidPage } from './page-text';
import type { Plan, Planning, Step } from './plan';
import { ResourcePruner } from './resources';
import { copySettings } from './settings';

type Part = Stretch & { outline: Outline };

const FRONT_TITLE = 'Front matter';

async function lastPage(
  reader: Reader,
  first: number,
  outline: Outline,
  end: Chapter['end'],
): Promise<number> {
  if (!end) return reader.pageCount;
  const { page } = end.destination;
  const isShared =
    page === first ||
    flatten(outline).some(({ item }) => pageOf(item.target) === page) ||
    (await startsMidPage(reader, end.destination, end.title));
  return isShared ? page : page - 1;
}

async function partsOf(reader: Reader, chapters: readonly Chapter[], hasFront: boolean): Promise<Part[]> {
  const parts: Part[] = [];
  if (hasFront)
    parts.push({
      title: FRONT_TITLE,
      outline: [],
      first: 1,
      last: await lastPage(reader, 1, [], chapters[0]?.start),
    });
  for (const { title, branch, start, end } of chapters) {
    const [first, outline] = [start.destination.page, [branch]];
    parts.push({ title, outline, first, last: await lastPage(reader, first, outline, end) });
  }
  return parts;
}

async function build(donor: Donor, pruner: ResourcePruner, part: Part, step: Step): Promise<NewFile> {
  const { title, first, last, outline } = part;
  const { labels } = donor.document.structure.content;
  const into = new NewFile(last - first + 1, [donor.file]);
  const pageFor = (page: number): number | undefined =>
    page >= first && page <= last ? page - first + 1 : undefined;
  const copier = new Copier(donor, into, { extent: 'pages', pageFor, pruner });
  for (const page of range(first, last)) {
    await step();
    copier.copyPage(page, page - first + 1);
  }
  copySettings(into, [copier], title);
  into.setOutline(copier.movedOutline(outline));
  into.setNames(copier.movedNames());
  if (labels.length > 0) into.setLabels(movedLabels(labels, first, last, 1));
  return into;
}

function strayWarning(parts: readonly Part[]): string[] {
  const strays = parts.flatMap(({ outline, first, last }) =>
    flatten(outline).filter(({ item }) => {
      const page = pageOf(item.target) ?? first;
      return page < first || page > last;
    }),
  );
  const [example] = strays;
  if (!example) return [];
  const others = strays.length > 1 ? `, as do ${strays.length - 1} more` : '';
  return [
    `The item "${example.item.title}" leads outside its chapter${others}. Such targets cannot carry over.`,
  ];
}

export async function planSplit(input: Input, cuts: Cuts, options: Planning): Promise<Plan> {
  const document = openInput(input);
  const { security } = protectionFor([document], options.decrypt);
  const { pages, content } = document.structure;
  const isWhole = 'level' in cuts;
  const chapters = isWhole
    ? chaptersAt(content.outline, cuts.level, pages)
    : chosenChapters(content.outline, cuts.items, pages);
  if (!chapters[0])
    throw new DogearError(
      'nothing-found',
      isWhole
        ? `${input.name} has no outline items that lead to its pages; create an outline first.`
        : 'None of the selected items leads to a page.',
    );
  const hasFront = isWhole && chapters[0].start.destination.page > 1;
  const parts = await reading(document, options, (reader) => partsOf(reader, chapters, hasFront));
  const [donor, pruner] = [new Donor(document), new ResourcePruner(document.file)];
  return {
    security,
    warnings: [...lossesOf(document, 'pages'), ...strayWarning(parts)],
    stretches: parts.map(({ title, first, last }, index) => ({
      title,
      first,
      last,
      name: partName(hasFront ? index : index + 1, chapters.length, title),
    })),
    files: parts.map((part) => ({
      pageCount: part.last - part.first + 1,
      build: (step) => build(donor, pruner, part, step),
    })),
  };
}
