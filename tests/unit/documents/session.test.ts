import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Session } from '../../../electron/documents/session';
import { Workspace } from '../../../electron/documents/workspace';
import { createItem } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { testFolder } from '../../builders/folder';
import { buildPdf, encrypted } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';

const BOOK = buildPdf({
  objects: { 10: '<< /S /H1 >>' },
  outline: [
    { title: 'Tagged', page: 1, entries: '/SE 10 0 R' },
    { title: 'Plain', page: 2 },
  ],
});

/** A launch of Dogear with one window on the folder's book. */
async function launch(folder, password?) {
  const workspace = new Workspace(folder.path('data'));
  const session = new Session(workspace, null);
  onTestFinished(async () => {
    await session.end('keep');
    await workspace.settings.change(() => ({}));
  });
  const startup = await session.request('start', {});
  const file = workspace.grants.grant(folder.path('book.pdf'));
  const { id: document } = await session.request('open', { file: file.ref.id, password });
  const ask = (name, params = {}) => session.request(name, { document, ...params });
  const save = (content, overwrite = false) =>
    session.save({ document, content, overwrite, saveAs: false }, file);
  return { workspace, session, startup, ask, save, content: (await ask('structure')).content };
}

function folderWith(book) {
  const folder = testFolder();
  folder.file('book.pdf', book);
  return folder;
}

const withItem = (content, title) => ({ ...content, outline: [createItem({ title }), ...content.outline] });

describe('recovery', () => {
  test('edits made after a save come back on the next launch, and apply to the saved file', async () => {
    const folder = folderWith(BOOK);
    const first = await launch(folder);
    const savedContent = {
      ...withItem(first.content, 'Saved'),
      links: [{ page: 1, rect: [0, 0, 9, 9], target: pageTarget(2) }],
    };
    await first.save(savedContent);
    await first.ask('keepRecovery', { content: withItem(savedContent, 'Unsaved') });

    const second = await launch(folder);
    expect(second.startup.recoverable.map((file) => file.name)).toEqual(['book.pdf']);
    const recovered = await second.ask('recovered');
    expect(recovered.links).toEqual([]);
    await second.save(recovered);
    expect(outlineRows(folder.path('book.pdf')).map(({ title, raw }) => [title, raw['/SE']])).toEqual([
      ['Unsaved', undefined],
      ['Saved', undefined],
      ['Tagged', '10 0 R'],
      ['Plain', undefined],
    ]);
    expect(await second.ask('recovered')).toBeNull();
  });

  test('closing on purpose drops the edits', async () => {
    const folder = folderWith(BOOK);
    const { ask, content, session } = await launch(folder);
    await ask('keepRecovery', { content });
    await session.end('discard');
    expect((await launch(folder)).startup.recoverable).toEqual([]);
  });

  test("neither an encrypted document's titles nor its password reach the disk", async () => {
    const folder = folderWith(encrypted(BOOK, 'reader-password', 'owner-password'));
    const { ask, content, workspace } = await launch(folder, 'reader-password');
    await ask('keepRecovery', { content: withItem(content, 'Merger plans') });
    await workspace.settings.change(() => ({}));
    const stored = readdirSync(folder.path('data'), { recursive: true })
      .filter((name) => name.endsWith('.json'))
      .map((name) => readFileSync(join(folder.path('data'), name), 'utf8'));
    expect(stored.map((text) => JSON.parse(text).version)).toEqual([1, 1]);
    const decoded = stored.map((text) =>
      Buffer.from(JSON.parse(text).sealed?.data ?? '', 'base64').toString(),
    );
    expect([...stored, ...decoded].join()).not.toMatch(/Merger|Tagged|-password/);
    expect((await (await launch(folder, 'owner-password')).ask('recovered')).outline[0].title).toBe(
      'Merger plans',
    );
  });
});

test('a change by another program stops a save until the user agrees', async () => {
  const folder = folderWith(BOOK);
  const { save, content } = await launch(folder);
  await save(withItem(content, 'First'));
  appendFileSync(folder.path('book.pdf'), '% theirs\n');
  await expect(save(withItem(content, 'Second'))).rejects.toMatchObject({ code: 'changed-on-disk' });
  expect(readFileSync(folder.path('book.pdf')).includes('% theirs')).toBe(true);
  await save(withItem(content, 'Second'), true);
  expect(outlineRows(folder.path('book.pdf'))[0].title).toBe('Second');
});

test('only the owner password lifts the restrictions', async () => {
  const { ask, save, content } = await launch(
    folderWith(encrypted(BOOK, 'user', 'owner', ['256', '--modify=none'])),
    'user',
  );
  await expect(save(withItem(content, 'New'))).rejects.toMatchObject({ code: 'permission' });
  for (const password of ['user', 'guess'])
    await expect(ask('unlock', { password })).rejects.toMatchObject({ code: 'password' });
  expect((await ask('unlock', { password: 'owner' })).restricted.outline).toBe(false);
  await save(withItem(content, 'New'));
});

test('a remote target reaches only PDFs on this machine', async () => {
  const folder = folderWith(BOOK);
  const { ask } = await launch(folder);
  const reach = (file) => ask('relatedFile', { target: { kind: 'remote', file } });
  folder.file('other.pdf', BOOK);
  folder.file('notes.txt', '');
  expect(await reach('./other.pdf')).toMatchObject({
    name: 'other.pdf',
    folder: folder.root,
  });
  await expect(reach('notes.txt')).rejects.toThrow('it is not a PDF');
  await expect(reach('gone.pdf')).rejects.toThrow('no such file');
  await expect(reach('\\\\localhost\\share\\a.pdf')).rejects.toThrow('network share');
});

describe('settings', () => {
  test('preferences and recent files last', async () => {
    const folder = folderWith(BOOK);
    const { session } = await launch(folder);
    await session.request('setPreferences', { layout: { outline: 30 } });
    await session.request('setPreferences', { terms: [{ term: 'Canto' }] });
    const { preferences, recentFiles } = (await launch(folder)).startup;
    expect(preferences).toMatchObject({
      layout: { outline: 30 },
      terms: [{ term: 'Canto', hideTerm: false }],
    });
    expect(recentFiles.map((file) => file.name)).toEqual(['book.pdf']);
  });

  test('a file that cannot be read is set aside, not overwritten', async () => {
    const folder = folderWith(BOOK);
    mkdirSync(folder.path('data'));
    writeFileSync(folder.path('data/settings.json'), '{ "version": 99 }');
    await (await launch(folder)).session.request('setPreferences', {});
    const aside = readdirSync(folder.path('data')).find((name) => name.includes('unreadable'));
    expect(readFileSync(join(folder.path('data'), aside), 'utf8')).toBe('{ "version": 99 }');
  });
});
