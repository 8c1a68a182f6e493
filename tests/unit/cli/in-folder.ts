import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { testFolder } from '../../builders/folder';
import { CLI, SAMPLE } from '../../builders/launch';
import { buildPdf } from '../../builders/pdf';

export const OUTLINED = buildPdf({
  outline: [{ title: 'Page 1', page: 1, children: [{ title: 'Page 2', page: 2 }] }],
});

export function inFolder(files = {}) {
  const folder = testFolder();
  for (const [name, content] of Object.entries({
    'book.pdf': readFileSync(SAMPLE),
    'outlined.pdf': OUTLINED,
    ...files,
  }))
    folder.file(name, content);
  const env = { ...process.env, DOGEAR_DATA: folder.path('.data') };
  const dogear = (line) =>
    spawnSync(process.execPath, [CLI, ...line.split(' ')], {
      cwd: folder.root,
      encoding: 'utf8',
      env,
      timeout: 100_000,
    });
  return { ...folder, dogear };
}
