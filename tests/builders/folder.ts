import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts for the running unit test. */
export function testFolder() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dogear-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name: string) => join(root, name);
  function file(name: string, content: Uint8Array | string) {
    writeFileSync(path(name), content);
    return path(name);
  }
  return { root, path, file };
}
