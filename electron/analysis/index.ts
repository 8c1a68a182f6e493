import type { JobParams, JobResult } from '../../shared/contract/requests';
import type { JobControl } from '../../shared/progress';
import type { Book } from './book';
import { fromContents } from './contents';
import { fromHeadings } from './headings';
import { Reader } from './reader';

export async function generate(
  book: Book,
  { from, settings }: JobParams<'generate'>,
  control: JobControl,
): Promise<JobResult<'generate'>> {
  const reader = new Reader(book, control);
  if (from === 'headings') return fromHeadings(reader, settings);
  const proposal = await fromContents(reader, settings.contents);
  if (from !== 'auto' || proposal.outline.length > 0) return proposal;
  reader.rewind();
  return fromHeadings(reader, settings);
}
