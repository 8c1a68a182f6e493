// The printed contents, their links and the headings are rival sources of the outline.
import type { Proposal, Source } from '../../shared/generate/proposal';
import type { GenerateSettings } from '../../shared/generate/settings';
import { count } from '../../shared/statistics';
import { base, chiefObjection, type Decision, weigh } from '../../shared/structure/signs';
import { type Contents, propose, readByHeadings, readContents } from './contents';
import { draftOf } from './contents/draft';
import { fromLinks } from './contents/from-links';
import { fromHeadings } from './headings';
import type { Reader } from './page/reader';
import { SCORE } from './targets/sighting';

interface Case extends Contents {
  pageCount: number;
}

/** Contents that stand past this page are not in the front matter. */
const FRONT_PAGES = 20;
/** Under this score, contents that are taken are doubted as a whole. */
const SURE = 1;
/** The share of the rows whose headings bear them out, from which no other reading is tried. */
const WELL_READ = 0.8;
/** The headings miss entries that are worded otherwise, so they must bear out this many times as many. */
const CLEAR_LEAD = 1.2;

function reachOf({ entries, pageCount }: Case): number {
  const pages = entries.flatMap(({ target }) => target?.page ?? []);
  return pages.length ? (Math.max(...pages) - Math.min(...pages)) / pageCount : 0;
}

const shareOf = ({ entries }: Case, test: (entry: Case['entries'][number]) => unknown): number =>
  count(entries, test) / entries.length;

const TRUSTS_CONTENTS: Decision<Case> = {
  name: 'contents as the source',
  describe: ({ entries }) => `${entries.length} entries`,
  signs: [
    base(2),
    {
      name: 'most of their entries could not be confirmed',
      weight: -1.5,
      holds: ({ entries }) => {
        const paged = entries.filter(({ label }) => label);
        const judged = paged.length ? paged : entries;
        return count(judged, ({ doubt }) => doubt) > 0.6 * judged.length;
      },
    },
    {
      name: 'neither page numbers nor headings bear them out',
      weight: -1.5,
      holds: (it) =>
        shareOf(
          it,
          ({ placement, sighting }) => placement?.numbered || Number(sighting?.score) >= SCORE.likely,
        ) <
        1 / 3,
    },
    {
      name: 'they cover only a small part of the document',
      weight: -1.5,
      holds: (it) => reachOf(it) < 0.2 && it.pageCount > FRONT_PAGES,
    },
    {
      name: 'they seem to be those of one chapter',
      weight: -2,
      holds: (it) => reachOf(it) < 0.2 && Number(it.entries[0]?.rows[0].column.page) > FRONT_PAGES,
    },
  ],
};

const confirmedIn = ({ entries }: Contents): number =>
  count(entries, ({ sighting, doubt }) => !doubt && sighting?.whole && sighting.score >= SCORE.heading);

const foundIn = ({ entries }: Contents): number =>
  count(entries, ({ sighting, doubt }) => sighting && !doubt);

function isWellRead(contents: Contents): boolean {
  const { entries } = contents;
  const lost = entries.flatMap(({ leftOut = [] }) => leftOut).filter(({ label }) => label);
  return foundIn(contents) > WELL_READ * (entries.length + lost.length);
}

/** The contents as the body's headings tell them, where the rows look misread and the headings do clearly better. */
async function betterByHeadings(
  byRows: Contents,
  reader: Reader,
  settings: GenerateSettings,
): Promise<Contents | undefined> {
  const { entries, unread } = byRows;
  const { pages, boxes, pageBoxes, offset, smartLines } = settings.contents;
  const isGuided = pages !== null || offset !== null || boxes.length + pageBoxes.length > 0 || !smartLines;
  // Reading all of a scan takes minutes.
  if (isGuided || isWellRead(byRows) || entries[0]?.rows[0].column.ocr || (await reader.isScan()))
    return undefined;
  const suspects = [...new Set([...entries.map(({ rows }) => rows[0].column.page), unread ?? 1])];
  const byHeadings = await readByHeadings(reader, suspects, settings);
  // The second reading starts from the headings, so only those count for it that are beyond question.
  return confirmedIn(byHeadings) > CLEAR_LEAD * foundIn(byRows) + 1
    ? { ...byHeadings, titleItem: byRows.titleItem }
    : undefined;
}

function doubted(proposal: Proposal, doubt: string | undefined): Proposal {
  return doubt && proposal.outline.length ? { ...proposal, doubt } : proposal;
}

/** `newReader` gives each source a reader of its own, so that its progress starts over. */
export async function proposeOutline(
  newReader: () => Reader,
  from: Source | 'auto',
  settings: GenerateSettings,
  draft = false,
): Promise<Proposal> {
  if (from === 'links') return fromLinks(newReader(), settings.contents);
  if (from === 'headings') return fromHeadings(newReader(), settings);

  const drafted = draft && (await draftOf(newReader(), settings.contents));
  if (drafted) return drafted;

  const reader = newReader();
  const byRows = await readContents(reader, settings.contents);
  const contents = (await betterByHeadings(byRows, newReader(), settings)) ?? byRows;
  const found = contents.entries.length > 0;
  const evidence = { ...contents, pageCount: reader.pageCount };
  const trust = found ? weigh(TRUSTS_CONTENTS, evidence) : -Infinity;
  const objection = found ? chiefObjection(TRUSTS_CONTENTS, evidence) : undefined;
  const page = contents.entries[0]?.rows[0].column.page ?? contents.unread;
  const named = settings.contents.pages !== null;

  if (from === 'auto' && trust < 0) {
    // The links on contents that were found would tell the same, and who names contents pages wants no headings.
    const linked = found ? undefined : await fromLinks(newReader(), settings.contents, []);
    if (linked?.outline.length) return linked;
    const headings = named ? undefined : await fromHeadings(newReader(), settings);
    const warning = `Page ${page} looks like contents that could not be read; this outline comes from the headings`;
    if (headings?.outline.length)
      return doubted(
        headings,
        page && (!found || reachOf(evidence) >= 0.2 || page <= FRONT_PAGES) ? warning : undefined,
      );
  }
  const proposal = await propose(reader, contents, settings.contents);
  return doubted(
    proposal,
    trust < SURE && !named ? `The contents on page ${page} may be misread: ${objection}` : undefined,
  );
}
