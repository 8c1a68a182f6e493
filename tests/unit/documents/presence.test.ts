import { expect, test, vi } from 'vitest';
import { Workspace } from '../../../electron/documents/workspace';
import { testFolder } from '../../builders/folder';

const asked = vi.hoisted(() => []);
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const stat = (path) => (path.includes('offline') ? new Promise(() => asked.push(path)) : real.stat(path));
  return { ...real, stat };
});

test('recent files on a share that never answers stay listed, and hold up neither the window nor the disk', async () => {
  const folder = testFolder();
  const workspace = new Workspace(folder.path('data'));
  const paths = [folder.path('gone.pdf'), folder.path('offline-1.pdf'), folder.path('offline-2.pdf')];
  await workspace.changeRecent(() => paths);
  await workspace.startup(null);
  await vi.waitFor(() => expect(asked).toHaveLength(1), { timeout: 30_000 });
  const { recentFiles } = await workspace.startup(null);
  expect(recentFiles.map(({ name }) => name)).toEqual(['offline-1.pdf', 'offline-2.pdf']);
  expect(asked).toEqual([paths[1]]);
});
