import { DogearError } from '../errors';
import { refuseForeign } from './foreign';
import type { Reading, ReadOptions, Source } from './format';
import { READERS, type TextFormatName } from './table';
import { isExactText } from './text';

const LEADING_COMMENTS = /^(?:\s*\/\/.*\n)+/;

function candidatesFor(source: Source): TextFormatName[] {
  // A title can look like anything, but no other format ends every line with a tab and a page.
  if (isExactText(source)) return ['text'];
  const bare = { ...source, text: source.text.replace(LEADING_COMMENTS, '') };
  const names = (Object.keys(READERS) as TextFormatName[]).filter(
    (name) => name !== 'text' && READERS[name].recognises(bare),
  );
  // Text and Markdown take any line, so they are never a second try for a file that another format refuses.
  const strict = names.filter((name) => name !== 'markdown');
  if (strict.length > 0) return strict;
  refuseForeign(source);
  return [names[0] ?? 'text'];
}

/** Of the formats that the file looks like, the first that reads all of it. If none does, the first says why. */
export function readDetected(source: Source, options: ReadOptions): Reading & { format: TextFormatName } {
  const failures: DogearError[] = [];
  for (const format of candidatesFor(source))
    try {
      return { ...READERS[format].read(source, options), format };
    } catch (error) {
      if (!(error instanceof DogearError) || error.code === 'limit') throw error;
      failures.push(error);
    }
  throw failures[0];
}
