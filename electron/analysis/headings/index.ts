// survey -> numbers and looks -> judge -> the user's choice of styles -> nesting -> doubts
import type { Proposal } from '../../../shared/generate/proposal';
import type { GenerateSettings } from '../../../shared/generate/settings';
import { flatten, nest } from '../../../shared/outline/model';
import { levelsOf } from '../../../shared/structure/nesting';
import { toUserSpace } from '../../text/frame';
import { printedLabels } from '../page/folios';
import type { Reader } from '../page/reader';
import { chooseHeadings, listStyles } from './choice';
import { doubtsOf } from './doubts';
import { rankablesOf } from './ranks';
import { rowOf } from './rows';
import { keyOfStyle } from './styles';
import { survey } from './survey';

/** The outline that the headings in the text make. It is empty when none convince. */
export async function fromHeadings(reader: Reader, allSettings: GenerateSettings): Promise<Proposal> {
  const settings = allSettings.headings;
  const choice = chooseHeadings(await survey(reader, allSettings), settings);
  const { headings, others } = choice;
  const levels = levelsOf(rankablesOf(headings)).map((level, index) => {
    const fixed = headings[index] && settings.levels[keyOfStyle(headings[index].own)];
    return fixed ? { depth: fixed - 1 } : level;
  });
  const doubts = doubtsOf(headings, levels, others, 'all');
  const shown = headings
    .map(({ own }, index) => ({ own, depth: levels[index]?.depth ?? 0, doubt: doubts[index] }))
    .filter(({ depth }) => depth < (settings.depth ?? Infinity));
  const outline = nest(shown.map(({ own, depth, doubt }) => ({ ...rowOf(own), depth, ...doubt })));
  const lines = flatten(outline).flatMap(({ item }, index) => {
    const own = shown[index]?.own;
    return (
      own?.boxes.map((box) => ({ itemId: item.id, page: own.page, rect: toUserSpace(own.frame, box) })) ?? []
    );
  });
  return {
    source: 'headings',
    outline,
    pages: null,
    lines,
    styles: listStyles(choice, levels, settings),
    labels: outline.length > 0 ? await printedLabels(reader.pageCount, reader.folios) : [],
  };
}
