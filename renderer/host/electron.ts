import type { Bridge, CallParams, CallResult, ShellCall } from '../../shared/contract/bridge';
import type { Host, HostEvent } from '../../shared/contract/host';
import type { Params, RequestName, Result } from '../../shared/contract/requests';
import { unwrap } from '../../shared/contract/wire';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';

export function electronHost(bridge: Bridge<File>): Host<File> {
  const listeners = new Set<(event: HostEvent) => void>();
  const running = new Map<number, JobControl>();
  let lastId = 0;

  bridge.listen((message) => {
    if ('event' in message) listeners.forEach((listener) => listener(message.event));
    else running.get(message.id)?.onProgress?.(message.progress);
  });

  const call = async <N extends ShellCall>(name: N, params: CallParams<N>): Promise<CallResult<N>> =>
    unwrap(await bridge.call(name, params));

  async function asJob<T>(control: JobControl, start: (id: number) => Promise<T>): Promise<T> {
    if (control.signal?.aborted) throw new DogearError('cancelled', 'Cancelled.');
    const id = ++lastId;
    const cancel = (): void => void call('cancel', { id });
    running.set(id, control);
    control.signal?.addEventListener('abort', cancel);
    try {
      return await start(id);
    } finally {
      running.delete(id);
      control.signal?.removeEventListener('abort', cancel);
    }
  }

  const request = <N extends RequestName>(
    name: N,
    params: Params<N>,
    control: JobControl = {},
  ): Promise<Result<N>> =>
    asJob(control, (id) => call('request', { id, name, params })) as Promise<Result<N>>;

  return {
    platform: bridge.platform,
    hasNativeMenu: true,
    request,
    chooseFile: (kind) => call('chooseFile', { kind }),
    choosePdfs: () => call('choosePdfs', {}),
    receiveFile: async (file) => unwrap(await bridge.dropped(file)),
    openWindow: (file) => call('openWindow', { file: file.id }),
    cancelOpening: () => call('cancelOpening', {}),
    save: (params) => call('save', params),
    assemble: (order, control = {}) => asJob(control, (id) => call('assemble', { id, order })),
    readTextFile: () => call('readTextFile', {}),
    writeTextFile: (name, text) => call('writeTextFile', { name, text }),
    openAddress: (address) => call('openAddress', { address }),
    readClipboard: () => call('readClipboard', {}),
    writeClipboard: (text) => call('writeClipboard', { text }),
    editText: (edit) => call('editText', { edit }),
    setWindowState: (state) => void call('setWindowState', state),
    closeWindow: () => void call('closeWindow', {}),
    keepWindow: () => void call('keepWindow', {}),
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
