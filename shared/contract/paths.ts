import type { FileRef } from './requests';

/**
 * How one file names another, with slashes as ISO 32000-2, 7.11.2 has them. Where a folder is unknown, the two are
 * taken to lie side by side.
 */
export function relativePath(from: Omit<FileRef, 'id'>, to: Omit<FileRef, 'id'>): string {
  if (from.folder === null || to.folder === null) return to.name;
  const stepsOf = (folder: string): string[] => folder.replace(/[/\\]$/, '').split(/[/\\]/);
  const [here, there] = [stepsOf(from.folder), stepsOf(to.folder)];
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  // No relative path leads to another drive.
  const up = shared ? here.slice(shared).map(() => '..') : [];
  return [...up, ...there.slice(shared), to.name].join('/');
}
