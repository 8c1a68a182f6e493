import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { onPath } from '../../../scripts/tools.mjs';
import { testFolder } from '../../builders/folder';

const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
const failure = (code) => Object.assign(new Error(code), { code });

/** Saves "new" as on this platform, with these calls to the disk replaced. */
async function save(path, { platform = undefined, disk = undefined } = {}) {
  vi.resetModules();
  vi.doMock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
  vi.doMock('node:fs/promises', async (original) => ({ ...(await original()), ...disk?.(await original()) }));
  vi.doMock('../../../electron/installation', async (original) => ({
    ...(await original()),
    ...(platform && { PLATFORM: platform }),
  }));
  const { writeSafely } = await import('../../../electron/documents/safe-write');
  await writeSafely(path, { name: 'book.pdf', chunks: [Buffer.from('new')] });
}

afterEach(() => void vi.unstubAllEnvs());

describe.runIf(onPath('setfacl') && onPath('setfattr'))('access rights', () => {
  function sharedWithOneUser() {
    const path = testFolder().file('book.pdf', 'the old content');
    chmodSync(path, 0o600);
    run('setfacl', '-m', 'u:12345:rw', path);
    return path;
  }

  test('the ACL and the extended attributes stay', async () => {
    const path = sharedWithOneUser();
    run('setfattr', '-n', 'user.xdg.tags', '-v', 'red', path);
    const before = run('getfacl', path);
    await save(path);
    expect(run('getfacl', path)).toBe(before);
    expect(run('getfattr', '--only-values', '-n', 'user.xdg.tags', path)).toBe('red');
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test("the folder's default ACL is not gained", async () => {
    const folder = testFolder();
    const path = folder.file('book.pdf', 'old');
    run('setfacl', '-d', '-m', 'u:12345:rw', folder.root);
    await save(path);
    expect(run('getfacl', path)).not.toContain('12345');
  });

  test('where the ACL cannot be copied, the group gains nothing', async () => {
    const path = sharedWithOneUser();
    vi.stubEnv('PATH', testFolder().root);
    await save(path);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });
});

describe('a file that another program holds', () => {
  function heldFor(tries, code) {
    return ({ rename }) => ({
      rename: (...paths) => (tries-- > 0 ? Promise.reject(failure(code)) : rename(...paths)),
    });
  }

  test.each(['EPERM', 'EBUSY', 'EACCES'])('is waited for on Windows after %s', async (code) => {
    const path = testFolder().file('book.pdf', 'old');
    await save(path, { platform: 'windows', disk: heldFor(5, code) });
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test.each([
    ['windows', Infinity],
    ['linux', 1],
  ])('is given up on %s after %d failures', async (platform, tries) => {
    const path = testFolder().file('book.pdf', 'old');
    await expect(save(path, { platform, disk: heldFor(tries, 'EBUSY') })).rejects.toThrow(
      'another program holds it',
    );
    expect(readFileSync(path, 'utf8')).toBe('old');
  });
});

test.skipIf(process.platform === 'win32')('where realpath fails, a save still follows a link', async () => {
  const folder = testFolder();
  const real = folder.file('real.pdf', 'old');
  symlinkSync(real, folder.path('link.pdf'));
  await save(folder.path('link.pdf'), {
    disk: () => ({ realpath: () => Promise.reject(failure('EISDIR')) }),
  });
  expect(readFileSync(real, 'utf8')).toBe('new');
});
