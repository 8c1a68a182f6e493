import { FILE_HEADER, unwrap, WINDOW_HEADER, type ReplyLine } from '../../shared/contract/wire';
import type { HostEvent } from '../../shared/contract/host';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';

const headers = {
  [WINDOW_HEADER]: crypto.randomUUID(),
  [FILE_HEADER]: new URLSearchParams(location.search).get('file') ?? '',
};

export const listeners = new Set<(event: HostEvent) => void>();
let contact: 'lost' | 'reached' = 'reached';

function noteContact(type: typeof contact): void {
  if (type === contact) return;
  contact = type;
  for (const listener of listeners) listener({ type });
}

async function* replyLines(body: ReadableStream<Uint8Array<ArrayBuffer>>): AsyncGenerator<ReplyLine> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [continuation = '', ...starts] = chunk.value.split('\n');
    pending += continuation;
    for (const start of starts) {
      yield JSON.parse(pending) as ReplyLine;
      pending = start;
    }
  }
}

/** One call to the browser host. Hanging up cancels its job. */
export async function post<T>(
  name: string,
  params: object,
  { signal, onProgress }: JobControl = {},
): Promise<T> {
  try {
    const body = params instanceof File ? params : JSON.stringify(params);
    // Ending the session must outlive the page.
    const response = await fetch(`api/${name}`, {
      method: 'POST',
      headers,
      body,
      signal: signal as AbortSignal | undefined,
      keepalive: name === 'end',
    });
    if (response.ok) noteContact('reached');
    if (response.headers.get('Content-Type') === 'application/octet-stream')
      return new Uint8Array(await response.arrayBuffer()) as T;
    for await (const line of response.body ? replyLines(response.body) : []) {
      if ('progress' in line) onProgress?.(line.progress);
      else return unwrap(line) as T;
    }
  } catch (error) {
    if (error instanceof DogearError) throw error;
  }
  if (signal?.aborted) throw new DogearError('cancelled', 'Cancelled.');
  noteContact('lost');
  throw new DogearError('lost', 'This page has lost contact with Dogear.');
}
