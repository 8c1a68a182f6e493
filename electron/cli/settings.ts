import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  DEFAULT_SETTINGS,
  type ContentsSettings,
  type GenerateSettings,
  type PageRange,
} from '../../shared/generate/settings';
import type { Rect } from '../../shared/geometry';

export interface SettingFlags {
  preset?: string;
  pages?: PageRange;
  box?: Rect[];
  offset?: number;
  locate: boolean;
  smartLines: boolean;
  indentation?: ContentsSettings['indentation'];
  inset?: number;
  depth?: number;
  subheadings?: boolean;
  titleItem?: boolean;
  from?: string;
}

export function wholeNumber(least = -Infinity): (text: string) => number {
  return (text) => {
    if (/^[+-]?\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number${least > -Infinity ? ` from ${least}` : ''}.`);
  };
}

export const openLevelOption = (): Option =>
  new Option('--open-level <n|all>', 'how many levels show when the PDF opens').argParser((text) =>
    text === 'all' ? Infinity : wholeNumber(1)(text),
  );

function pageRange(text: string): PageRange {
  const [, first = '0', last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(text) ?? [];
  if (Number(first) < 1 || Number(last) < Number(first))
    throw new InvalidArgumentError('Give physical pages, such as 5-8.');
  return { first: Number(first), last: Number(last) };
}

function addBox(text: string, boxes: Rect[] = []): Rect[] {
  const [left = NaN, bottom = NaN, right = NaN, top = NaN, ...extra] = text.split(',').map(Number);
  if (!(left < right && bottom < top) || extra.length > 0)
    throw new InvalidArgumentError('Give LEFT,BOTTOM,RIGHT,TOP in points.');
  return [...boxes, [left, bottom, right, top]];
}

export const withOcrOption = (command: Command): Command =>
  command.option(
    '--ocr-language <code|file>',
    'the language of a scan, or its Tesseract data (default: detected)',
  );

/** The options that `generate` and `link` share. */
export function withContentsOptions(command: Command): Command {
  return withOcrOption(command)
    .option(
      '--preset <name|file>',
      'settings saved in the editor, or a preset file; other options override it',
    )
    .addOption(new Option('--pages <first-last>', 'the physical pages to read').argParser(pageRange))
    .option('--box <l,b,r,t>', 'read only this area of each contents page; repeat it for each column', addBox)
    .option('--offset <n>', 'physical page minus printed number', wholeNumber())
    .option('--no-locate', 'aim at whole pages instead of headings')
    .option('--no-smart-lines', 'take the lines as the file orders them');
}

export async function settingsFrom(flags: SettingFlags): Promise<GenerateSettings> {
  const { contents, headings } =
    flags.preset === undefined
      ? DEFAULT_SETTINGS
      : await (await import('./preset')).presetSettings(flags.preset);
  return {
    contents: {
      ...contents,
      pages: flags.pages ?? contents.pages,
      subheadings: flags.subheadings ?? contents.subheadings,
      titleItem: flags.titleItem ?? contents.titleItem,
      boxes: flags.box ?? contents.boxes,
      offset: flags.offset ?? contents.offset,
      locate: flags.locate && contents.locate,
      smartLines: flags.smartLines && contents.smartLines,
      indentation: flags.indentation ?? contents.indentation,
      linkInset: flags.inset ?? contents.linkInset,
    },
    headings: {
      ...headings,
      depth: flags.depth ?? headings.depth,
      pages: (flags.from === 'headings' ? flags.pages : undefined) ?? headings.pages,
    },
  };
}
