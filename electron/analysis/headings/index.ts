// survey -> readSequences -> withoutTitleMatter -> stylesOf -> chooseStyles -> depthsOf -> doubts
import type { HeadingStyle, Proposal } from '../../../shared/generate/proposal';
import type { GenerateSettings, HeadingSettings } from '../../../shared/generate/settings';
import type { PageArea } from '../../../shared/geometry';
import { flatten, nest, type Row } from '../../../shared/outline/model';
import { printedLabels } from '../page/folios';
import { enclose, toFrame, toUserSpace } from '../../text/frame';
import { aimAt } from '../targets/locate';
import type { Reader } from '../page/reader';
import { best, commonest } from '../../../shared/statistics';
import type { Candidate } from './candidates';
import { chooseStyles, holdsItsOwn } from './choose';
import { depthsOf } from './nesting';
import { type Numbered, readSequences } from './sequence';
import { type Style, stylesOf, unifyLooks } from './styles';
import { type Survey, survey } from './survey';
import { preferTagged, trustsTags } from './tagged';
import { withoutTitleMatter } from './title-matter';

const SAMPLES = 3;
/** How many of the styles that are off the user is offered. */
const OFFERED = 8;

interface Heading {
  own: Numbered;
  style: Style;
  depth: number;
}

/** All styles, and those that are headings unless the user says otherwise. */
function findStyles(found: Survey, pageCount: number): { styles: Style[]; chosen: Style[] } {
  const { candidates, tagged, norm } = found;
  const group = (some: readonly Candidate[]): Style[] =>
    stylesOf(withoutTitleMatter(unifyLooks(readSequences(some, norm), norm), found, pageCount));
  const byLook = group(candidates);
  const chosen = chooseStyles(byLook, norm);
  if (!trustsTags(tagged, chosen.flatMap(({ members }) => members).length)) return { styles: byLook, chosen };
  const styles = group(preferTagged(tagged, candidates));
  return { styles, chosen: styles.filter(({ members }) => members[0]?.tag) };
}

/** "Like this one": the style of the candidate that the area covers most. */
function styleAt({ page, rect }: PageArea, styles: readonly Style[]): Style | undefined {
  const covered = ({ frame, boxes }: Numbered): number => {
    const [a, b] = [toFrame(frame, rect), enclose(boxes)];
    const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    return Math.max(0, width) * (Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  };
  const scored = styles.map((style) => ({
    style,
    area: Math.max(0, ...style.members.filter((own) => own.page === page).map(covered)),
  }));
  return best(
    scored.filter(({ area }) => area > 0),
    ({ area }) => area,
  )?.style;
}

function arrange(members: readonly Omit<Heading, 'depth'>[], { levels }: HeadingSettings): Heading[] {
  const inOrder = members.toSorted((a, b) => a.own.position - b.own.position);
  const depths = depthsOf(inOrder.map(({ own }) => own));
  return inOrder.map((member, index) => {
    const level = levels[member.style.key];
    return { ...member, depth: level ? level - 1 : (depths[index] ?? 0) };
  });
}

function doubtOf({ reading, number }: Numbered, sibling: Numbered | undefined): string | undefined {
  if (!reading || Number.isNaN(reading.value) || reading.value <= 1) return undefined;
  if (!sibling) return number && number.path.length > 1 ? 'the section before it was not found' : undefined;
  if (sibling.reading?.scheme !== reading.scheme || reading.value === sibling.reading.value + 1)
    return undefined;
  return `its number does not follow "${sibling.number?.text.trim()}"`;
}

function toRows(headings: readonly Heading[]): Row[] {
  const lastNumbered: (Numbered | undefined)[] = [];
  return headings.map(({ own, style, depth }) => {
    const alone = style.members.length === 1 && !own.reading && !own.tag && depth > 0;
    const doubt = alone ? 'no other heading looks like it' : doubtOf(own, lastNumbered[depth]);
    if (own.reading) {
      lastNumbered.length = depth;
      lastNumbered[depth] = own;
    }
    return { title: own.title, depth, target: aimAt(own, own.boxes), ...(doubt && { doubt }) };
  });
}

function listStyles(
  styles: readonly Style[],
  headings: readonly Heading[],
  { levels }: HeadingSettings,
  examples: readonly (Style | undefined)[],
): HeadingStyle[] {
  const listed = styles.map((style): HeadingStyle => {
    const taken = headings.filter((heading) => heading.style === style);
    const members = taken.length > 0 ? taken.map(({ own }) => own) : style.members;
    const usual = commonest(taken, ({ depth }) => depth);
    const samples = members.slice(0, SAMPLES).map(({ title, page }) => ({ title, page }));
    return {
      key: style.key,
      description: style.key,
      level: usual ? usual.depth + 1 : null,
      isExample: examples.includes(style),
      count: members.length,
      samples,
    };
  });
  const off = listed.filter(({ level, count, key }) => level === null && (count > 1 || key in levels));
  return [
    ...listed.filter(({ level }) => level !== null).sort((a, b) => Number(a.level) - Number(b.level)),
    ...off.filter(({ key }, index) => index < OFFERED || key in levels),
  ];
}

/** The outline that the headings in the text make. It is empty when no style convinces. */
export async function fromHeadings(reader: Reader, allSettings: GenerateSettings): Promise<Proposal> {
  const settings = allSettings.headings;
  const found = await survey(reader, allSettings);
  const { styles, chosen } = findStyles(found, reader.pageCount);
  const examples = settings.examples.map((example) =>
    typeof example === 'string' ? styles.find(({ key }) => key === example) : styleAt(example, styles),
  );
  const wanted = new Set([...chosen, ...examples]);
  const members = styles.flatMap((style) => {
    const level = settings.levels[style.key];
    if (level === undefined ? !wanted.has(style) : level === null) return [];
    return style.members
      .filter((own) => !chosen.includes(style) || holdsItsOwn(own, style, found.norm))
      .map((own) => ({ own, style }));
  });
  const headings = arrange(members, settings);
  const shown = headings.filter(({ depth }) => depth < (settings.depth ?? Infinity));
  const outline = nest(toRows(shown));
  const lines = flatten(outline).flatMap(({ item }, index) => {
    const own = shown[index]?.own;
    return (
      own?.boxes.map((box) => ({ itemId: item.id, page: own.page, rect: toUserSpace(own.frame, box) })) ?? []
    );
  });
  const labels = outline.length > 0 ? await printedLabels(reader.pageCount, reader.folios) : [];
  return {
    source: 'headings',
    outline,
    pages: null,
    lines,
    styles: listStyles(styles, headings, settings, examples),
    labels,
  };
}
