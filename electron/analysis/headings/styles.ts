import { commonest, groupBy, median } from '../../../shared/statistics';
import { describe, isLarge } from './look';
import type { BodyText } from './body-text';
import type { Numbered } from './sequence';

/** Sizes this close are one. */
const SAME_SIZE = { text: 0.025, scan: 0.08 };
/** A look with less than this share of its peers is theirs, varied by its words. */
const RARE_VARIANT = 0.2;

function groupsOf<T>(items: readonly T[], key: (item: T) => unknown): T[][] {
  return [...groupBy(items, key).values()];
}

/** Each size gives way to a commoner one that is nearly the same. */
function unifySizes(candidates: readonly Numbered[], bodyText: BodyText): void {
  const tolerance = SAME_SIZE[bodyText.ocr ? 'scan' : 'text'];
  const sizes = [bodyText.size];
  const unified = (size: number): number | undefined =>
    sizes.find((other) => Math.abs(other - size) <= tolerance * other);
  for (const [first] of groupsOf(candidates, ({ look }) => look.size).sort((a, b) => b.length - a.length))
    if (first && !unified(first.look.size)) sizes.push(first.look.size);
  for (const own of candidates) {
    const size = unified(own.look.size);
    if (size && size !== own.look.size) own.look = { ...own.look, size };
  }
}

/** On a scan, numbers that count on tell better than measured sizes which lines are alike. */
function unifyScanned(candidates: readonly Numbered[], bodyText: BodyText): void {
  const telling = candidates.filter(
    ({ inSequence, number, look }) => inSequence && (number?.path.length !== 1 || isLarge(look, bodyText)),
  );
  for (const group of groupsOf(telling, ({ reading }) => reading?.scheme)) {
    const size = median(group.map(({ look }) => look.size));
    const usual = commonest(
      group.filter(({ look }) => look.size === size),
      ({ look }) => describe(look),
    );
    for (const own of group) own.look = usual?.look ?? own.look;
  }
}

/** Makes one look of those that differ only by rounding, or by code or an acronym in the title. */
export function unifyLooks(candidates: readonly Numbered[], bodyText: BodyText): void {
  unifySizes(candidates, bodyText);
  if (bodyText.ocr) unifyScanned(candidates, bodyText);
  const peerage = ({ look, reading }: Numbered): string =>
    isLarge(look, bodyText) ? `${look.size}` : `${look.size} ${look.bold} ${reading?.scheme}`;
  for (const peers of groupsOf(candidates, peerage)) {
    const usual = commonest(peers, ({ look }) => describe(look));
    if (!usual || !(isLarge(usual.look, bodyText) || usual.look.bold || usual.reading)) continue;
    const rare = groupsOf(peers, ({ look }) => describe(look)).filter(
      ({ length }) => length < RARE_VARIANT * peers.length,
    );
    for (const own of rare.flat()) {
      const sameScheme = own.reading !== null && own.reading.scheme === usual.reading?.scheme;
      const sameSlant = own.look.italic === usual.look.italic;
      const varied = isLarge(usual.look, bodyText)
        ? usual.look.bold && (sameSlant || own.look.bold) && own.leadsToText && own.above > 1
        : sameSlant;
      if (
        sameScheme ||
        varied ||
        describe({ ...own.look, capitals: usual.look.capitals }) === describe(usual.look)
      )
        own.look = { ...usual.look, ink: own.look.ink };
    }
  }
}

/** Names the candidates of one look and one scheme of numbers, for the user and in presets. */
export function keyOfStyle({ look, reading, runIn, tag }: Numbered): string {
  if (tag) return `Tagged as heading ${tag}`;
  return `${describe(look)}${reading ? `, numbered ${reading.scheme}` : ''}${runIn ? ', run in' : ''}`;
}

/** The description of the look, with which a key starts. */
export const lookInKey = (key: string): string => key.replace(/,.*/, '');
