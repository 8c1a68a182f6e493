import type { ServerResponse } from 'node:http';
import type { ReplyLine } from '../../shared/contract/wire';
import { toFailure, type ErrorCode } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { SECURITY_HEADERS } from '../assets';

export const REPLY_HEADERS = { ...SECURITY_HEADERS, 'Cache-Control': 'no-store' };

/** Other failures are answers to a fair question, such as a wrong password, and travel with status 200. */
const REFUSALS: Partial<Record<ErrorCode, number>> = { invalid: 400, permission: 403 };

export function refuse(response: ServerResponse, status: number, message: string): void {
  response
    .writeHead(status, { ...REPLY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' })
    .end(`${message}\n`);
}

/** Streams the progress and the outcome of some work, which is cancelled if the tab hangs up. */
export async function reply(
  response: ServerResponse,
  work: (control: JobControl) => Promise<unknown>,
): Promise<void> {
  const hangUp = new AbortController();
  response.on('close', () => response.writableEnded || hangUp.abort());
  const send = (line: ReplyLine, status = 200): void => {
    if (!response.headersSent)
      response.writeHead(status, { ...REPLY_HEADERS, 'Content-Type': 'application/x-ndjson' });
    response.write(`${JSON.stringify(line)}\n`);
  };
  try {
    const result = await work({ signal: hangUp.signal, onProgress: (progress) => send({ progress }) });
    if (result instanceof Uint8Array)
      response.writeHead(200, { ...REPLY_HEADERS, 'Content-Type': 'application/octet-stream' }).write(result);
    else send({ result: result ?? null });
  } catch (error) {
    const failure = toFailure(error);
    send({ failure }, REFUSALS[failure.code]);
  }
  response.end();
}
