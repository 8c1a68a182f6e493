import { once } from 'node:events';
import { serve } from '../../../electron/documents/threads/serve';

const STARTED = { message: 'Started', done: 0, total: 1 };
let count = 0;

serve(() => ({
  count: () => ++count,
  /** Ends only on a new worker. */
  linger: () => (count ? new Promise(() => undefined) : 'again'),
  exit: () => process.exit(),
  crash: () =>
    new Promise(() =>
      setImmediate(() => {
        throw new Error('boom');
      }),
    ),
  spin(_params, { onProgress }) {
    onProgress(STARTED);
    for (;;);
  },
  async wait(_params, { onProgress, signal }) {
    onProgress(STARTED);
    await once(signal, 'abort');
    signal.throwIfAborted();
  },
}));
