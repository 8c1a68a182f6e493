import { createHash } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DogearError } from '../../../../shared/errors';
import type { JobControl } from '../../../../shared/progress';
import { languageOf } from '../../../../shared/recognition';
import { downloadFolder, installedLanguages } from './installed';

const ADDRESS = 'https://raw.githubusercontent.com/tesseract-ocr/tessdata/4.0.0';
const LARGEST_FILE = 64 * 2 ** 20;
const SILENCE_MS = 60_000;

/** SHA-256 of the files of that release. */
export const CHECKSUMS: Readonly<Record<string, string>> = {
  ara: 'IAWXZ3i7wU/Fak6o1DxggIR67ucvzCIBSI8kDayhXFs=',
  ben: 'YCO2Ign/zAiUUngauWMUT3shzqePYdHPsNmNSQJJ+Cg=',
  bul: 'kvd9UV+2rkcrI5rQnQwE0GU5wkBIJD8IzejRdLgXbw0=',
  ces: 'zoYe0dwg5020ScRjbUSoMELNKuuM2VyQCCk7XQ95Ajo=',
  dan: 'Ii+1rRqxMffokBlD1uOo5zOvMNs2wu8h5Nr73aGqOco=',
  ell: 'D2uLRAmE/pFYAZ1yLGJPMqYuD5myHyJHSSGQpFCoHsI=',
  fas: 'CzsV6cy+Q1glGH+norsif1Vd03z4USbGz0WcpKabkp8=',
  fin: 'T6zqajTwlK8megAusSaVRyx5NjtyusIEEyufam3yg/E=',
  heb: 'fabqa3omIOyOi0HeKWehPUKWNaVmV6CzC2IlAaVz0+E=',
  hin: 'zHbQn6T+0cekZ0BG4l5jdg0Mm/3OOQpSETRiw0pVbuY=',
  hun: 'sSf5igeLuCT2JS1SMgfZBer3TwACwnTrx5+cm2wlWnA=',
  jpn: 'b0FrkC0SnYzCjpnDMkQDSxz1JUnoVg9jILBtMXhSFZo=',
  kor: 'lSC/6ePPw41KgI4DawKHyIodN/uAuaCiOSjdzN0gWVs=',
  mar: 'hFDLsZaxriMQwHoRRN+DGCdLZOG0Oqs6rXuylSCFXAM=',
  nld: 'sfZ2f1Da9ZA4AvuXDnufZO4fEr4LKzJN/fjosFdxVy8=',
  nor: 'uFnk3iTS0jkA2ZPXSBnTMzklVBQFe1CY2tKBmhiUqiI=',
  pol: 'F56Rr7MjKUkoik4YbeROsL7/tqKVKDvr9K81o2s4Czw=',
  ron: 'FTyCyAcYUpiDqeeREJCAJL72KFXZ1aC38lkPy4De5ik=',
  rus: 'aBviwr6tG8e9I134jETo5grnOuhmhAwK1OO0wke9N8I=',
  swe: 'JOLdFcwAiNIRxfG9SZceYAMX8gFQLerbxBfw/9bJpvg=',
  tam: 'rrrgRz04udD5znUYO0M0gwvKuu+A3Q3Au1AocO1qEGY=',
  tha: 'iAMqnyGsz/gl767SlgTrilNOJlz4BYqV6lQXpt+RwAU=',
  tur: 'SJuVBOgNcYTtGsmhl2ZHiE7nEUnaIx/zwsHcFTcPLz0=',
  ukr: 'ZAyfvaGsRdHIh0HvAcaIwzdVnDf1Y8NuYufl+ZCmCJM=',
  vie: 'Fk2b7X5aZERYbTlDTMGt9N+XbP4jz/1kaOREyUcDZAo=',
};

async function fetchBytes(url: string, message: string, { signal, onProgress }: JobControl): Promise<Buffer> {
  const stop = new AbortController();
  const silence = setTimeout(() => stop.abort(new Error('the server does not answer')), SILENCE_MS);
  const cancel = (): void => stop.abort();
  signal?.addEventListener('abort', cancel);
  try {
    signal?.throwIfAborted();
    const response = await fetch(url, { signal: stop.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const stated = Number(response.headers.get('content-length'));
    const chunks: Uint8Array[] = [];
    let done = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      silence.refresh();
      chunks.push(chunk);
      if ((done += chunk.length) > LARGEST_FILE) throw new Error('the file is too large');
      onProgress?.({ message, done, total: Math.max(done, stated) });
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(silence);
    signal?.removeEventListener('abort', cancel);
    cancel();
  }
}

/** Fetches the data of a language, unless it is installed. This is Dogear's only use of the network. */
export async function downloadLanguage(code: string, control: JobControl = {}): Promise<void> {
  if (installedLanguages().has(code)) return;
  const [name, checksum] = [languageOf(code)?.name, CHECKSUMS[code]];
  if (!name || !checksum)
    throw new DogearError(
      'invalid',
      `There is no language "${code}" to download; the codes are ${Object.keys(CHECKSUMS).join(', ')}.`,
    );
  const url = `${process.env.DOGEAR_TESSDATA_URL ?? ADDRESS}/${code}.traineddata`;
  const data = await fetchBytes(url, `Downloading ${name}`, control).catch((error: Error) => {
    control.signal?.throwIfAborted();
    const cause = error instanceof TypeError ? 'the connection failed' : error.message;
    throw new DogearError('unreadable', `The data for ${name} could not be downloaded: ${cause}.`);
  });
  if (createHash('sha256').update(data).digest('base64') !== checksum)
    throw new DogearError(
      'unreadable',
      `The data for ${name} did not match its checksum, and was discarded.`,
    );
  const path = join(downloadFolder(), `${code}.traineddata`);
  const partial = `${path}.${process.pid}`;
  try {
    await mkdir(downloadFolder(), { recursive: true });
    await writeFile(partial, data);
    await rename(partial, path);
  } catch {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new DogearError('unwritable', `The data for ${name} could not be stored in ${downloadFolder()}.`);
  }
}
