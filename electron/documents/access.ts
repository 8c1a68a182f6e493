// Gives a new file the access rights and attributes of the one that it will replace. Node can reach neither access
// control lists nor extended attributes, so the system's own tools copy them.
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import type { Platform } from '../../shared/contract/host';
import { PLATFORM } from '../installation';

const PERMISSION_BITS = 0o7777;
const GROUP_BITS = 0o070;
const OTHER_BITS = 0o007;

/** The paths come through the environment, where nothing needs quoting. */
const COPY_WINDOWS_ACL = `
  $rules = New-Object Security.AccessControl.FileSecurity
  $rules.SetSecurityDescriptorSddlForm([IO.File]::GetAccessControl($env:DOGEAR_FROM).GetSecurityDescriptorSddlForm('Access'), 'Access')
  [IO.File]::SetAccessControl($env:DOGEAR_TO, $rules)`;

const COPIERS: Record<Platform, (from: string, to: string) => [program: string, ...args: string[]]> = {
  linux: (from, to) => ['cp', '--attributes-only', '--preserve=all', '--', from, to],
  // This one copies the data as well.
  mac: (from, to) => ['/bin/cp', '-p', '--', from, to],
  windows: () => [
    join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'WindowsPowerShell', 'v1.0', 'powershell.exe'),
    '-NoProfile',
    '-NonInteractive',
    '-Command',
    COPY_WINDOWS_ACL,
  ],
};

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );

async function copyAttributes(from: string, to: string): Promise<void> {
  const { execFile } = await import('node:child_process');
  const [program, ...args] = COPIERS[PLATFORM](from, to);
  const env = { ...process.env, DOGEAR_FROM: from, DOGEAR_TO: to };
  await new Promise((resolve, reject) =>
    execFile(program, args, { env, windowsHide: true }, (error) =>
      error ? reject(error) : resolve(null),
    ).stdin?.end(),
  );
}

/** For a file that is still empty. Some file systems have neither owners nor modes, so no step has to succeed. */
export async function inheritAccess(
  fresh: { path: string; handle: FileHandle },
  old: { path: string; stats: Stats },
): Promise<void> {
  const [{ handle }, { uid, gid, mode }] = [fresh, old.stats];
  // Only root may give a file away.
  if (!(await succeeds(handle.chown(uid, gid)))) await succeeds(handle.chown(-1, gid));
  const copied = await succeeds(copyAttributes(old.path, fresh.path));
  await handle.truncate();
  // With an ACL, the group's bits are a ceiling for its entries. Without that list, or for another group, they
  // would let in people who were kept out, so the group then gets no more than everyone has.
  const isSameGroup = copied && (await handle.stat()).gid === gid;
  const withheld = isSameGroup ? 0 : GROUP_BITS & ~((mode & OTHER_BITS) << 3);
  await succeeds(handle.chmod(mode & PERMISSION_BITS & ~withheld));
}
