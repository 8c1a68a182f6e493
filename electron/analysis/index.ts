import type { JobParams, JobResult } from '../../shared/contract/requests';
import type { JobControl } from '../../shared/progress';
import type { Book } from './book';
import { fromContents } from './contents';
import { Reader } from './reader';

export async function generate(
  book: Book,
  { settings }: JobParams<'generate'>,
  control: JobControl,
): Promise<JobResult<'generate'>> {
  return fromContents(new Reader(book, control), settings.contents);
}
