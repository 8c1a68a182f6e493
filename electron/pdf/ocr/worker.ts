// The thread that does the heavy part of recognition. See pool.ts.
import { parentPort } from 'node:worker_threads';
import { toFailure } from '../../../shared/errors';
import { engineOf, type Model, readLine } from './engines';
import type { Word } from './engines/engine';
import { textMap, upsideDown } from './engines/paddle';
import { scriptOf } from './engines/tesseract';
import { layOut } from './layout';
import type { Picture } from './picture';

const TASKS = {
  layOut,
  readLine,
  script: scriptOf,
  textMap,
  isUpsideDown: upsideDown,
  sample: (picture: Picture, model: Model): Promise<Word[]> => engineOf(model)(picture),
};

export type Tasks = typeof TASKS;

parentPort?.on('message', ({ task, params }: { task: keyof Tasks; params: unknown[] }) => {
  (TASKS[task] as (...all: unknown[]) => Promise<unknown>)(...params).then(
    (result) => parentPort?.postMessage({ result }),
    (error: unknown) => parentPort?.postMessage({ failure: toFailure(error) }),
  );
});
