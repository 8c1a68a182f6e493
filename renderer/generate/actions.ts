import type { Actions } from '../commands/registry';
import { isRunning } from '../document/jobs';
import { hasOutline, isReady, present } from '../document/store';
import { chooseOcrLanguage } from '../recognition/LanguageDialog';
import { useLinks } from '../viewer/links';
import { linkContents, outlineFromContents } from './contents/commands';
import { createOutline, outlineFromLinks, usualSettings } from './create-outline';
import { outlineFromHeadings } from './headings/HeadingsDialog';
import { addSubheadings } from './subheadings';

const canGenerate = (): boolean => isReady() && !isRunning('generate');

export const generateActions = {
  createOutline: { enabled: canGenerate, run: createOutline },
  outlineFromContents: { enabled: canGenerate, run: outlineFromContents },
  outlineFromHeadings: { enabled: canGenerate, run: outlineFromHeadings },
  addSubheadings: {
    enabled: () => canGenerate() && hasOutline(),
    run: () => addSubheadings(present().selection.keys, usualSettings()),
  },
  linkContents: { enabled: canGenerate, run: linkContents },
  ocrLanguage: { run: chooseOcrLanguage },
  outlineFromLinks: {
    enabled: () => useLinks.getState().selected.size > 0 && !isRunning('outlineFromLinks'),
    run: outlineFromLinks,
  },
} satisfies Actions;
