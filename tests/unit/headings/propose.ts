import { Engine } from '../../../electron/documents/engine';
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { flatten } from '../../../shared/outline/model';

export async function propose(
  bytes,
  { from = 'headings', ocrLanguage = undefined, control = {}, ...headings } = {},
) {
  const engine = new Engine({ bytes, name: 'test.pdf', ocrLanguage });
  const settings = { ...DEFAULT_SETTINGS, headings: { ...DEFAULT_SETTINGS.headings, ...headings } };
  try {
    const proposal = await engine.generate({ from, settings }, control);
    const rows = flatten(proposal.outline).map(
      ({ item, depth }) => `${'  '.repeat(depth)}${item.title} @${item.target.page}`,
    );
    return { ...proposal, rows };
  } finally {
    await engine.close();
  }
}
