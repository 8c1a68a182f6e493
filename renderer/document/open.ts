import type { FileRef, OpenedDocument } from '../../shared/contract/requests';
import { toFailure } from '../../shared/errors';
import type { RemoteTarget } from '../../shared/outline/target';
import { pageViewOf } from '../../shared/outline/views';
import { host } from '../host';
import { loadPdf } from '../host/load-pdf';
import { dismissNotice, report } from '../ui/notices';
import { useUnread } from './damage';
import { requestJob } from './jobs';
import { askPassword } from './passwords';
import { protectEdits } from './recovery';
import { startingWith, useDocument } from './store';

async function admit(file: FileRef): Promise<OpenedDocument | null> {
  const tryPassword = (password?: string): Promise<OpenedDocument> =>
    host.request('open', { file: file.id, password });
  try {
    return await tryPassword();
  } catch (error) {
    if (toFailure(error).code !== 'password') throw error;
    return askPassword({
      title: 'Password needed',
      message: `“${file.name}” is protected by a password.`,
      button: 'Open',
      tryPassword,
    });
  }
}

/** Pages and outline are read side by side, and each shows as soon as it is there. */
async function read(opened: OpenedDocument): Promise<void> {
  useDocument.setState({ opened });
  const loading = loadPdf(opened, report);
  loading.result.then(
    ({ pdf, firstPage }) =>
      useDocument.setState((state) =>
        state.opened?.id === opened.id
          ? { pdf, pages: state.traits ? state.pages : Array.from({ length: pdf.numPages }, () => firstPage) }
          : state,
      ),
    () => useDocument.setState((state) => (state.opened?.id === opened.id ? { pdf: 'failed' } : state)),
  );
  try {
    const { traits, unread, pages, content } = await host.request('structure', { document: opened.id });
    useUnread.setState(unread);
    useDocument.setState({ traits, pages, ...startingWith(content) });
  } catch (error) {
    useDocument.setState(useDocument.getInitialState());
    await Promise.allSettled([loading.destroy(), host.request('close', { document: opened.id })]);
    throw error;
  }
}

async function arriveAt(target: RemoteTarget): Promise<void> {
  const names = target.name === undefined ? [] : await requestJob('namedDestinations', {});
  const destination = pageViewOf(target) ?? names.find(({ name }) => name === target.name);
  if (destination) useDocument.setState({ arrival: destination });
}

/** Opens the file here, or in a window of its own if this one is taken. */
export async function openFile(file: FileRef): Promise<void> {
  const { opened, opening } = useDocument.getState();
  if (opened || opening) return host.openWindow(file);
  dismissNotice();
  useDocument.setState({ opening: file });
  try {
    const admitted = await admit(file);
    if (!admitted) return await host.cancelOpening();
    await read(admitted);
    if (admitted.startAt) await arriveAt(admitted.startAt);
  } finally {
    useDocument.setState({ opening: null });
  }
  await protectEdits();
}
