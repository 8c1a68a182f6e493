// What electron-builder makes of the configuration. The tools that build the installers need a download.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFolder } from '../../builders/folder';
import { ROOT } from '../../builders/launch';

const require = createRequire(import.meta.url);

async function packagers() {
  const { Packager, LinuxPackager, MacPackager, WinPackager } = require('app-builder-lib');
  const packager = new Packager({ projectDir: ROOT });
  await packager.validateConfig();
  packager._appInfo = new (require('app-builder-lib').AppInfo)(packager, null);
  return {
    linux: new LinuxPackager(packager),
    mac: new MacPackager(packager),
    windows: new WinPackager(packager),
  };
}

test('Dogear is offered for PDFs, and takes over neither the type nor its icon', async () => {
  const { linux, mac, windows } = await packagers();
  expect(mac.fileAssociations).toMatchObject([{ ext: 'pdf', rank: 'Alternate' }]);

  expect(windows.fileAssociations).toEqual([]);
  const script = readFileSync(join(ROOT, windows.config.nsis.include), 'utf8');
  expect(script.match(/^ *\w+(?= .*\\\.pdf)/gm).map((command) => command.trim())).toEqual([
    'WriteRegStr',
    'DeleteRegValue',
  ]);
  expect(script).not.toMatch(/\\\.pdf(?!\\OpenWithProgids)/);

  const { LinuxTargetHelper } = require('app-builder-lib/out/targets/LinuxTargetHelper');
  const helper = new LinuxTargetHelper(linux);
  expect(await helper.mimeTypeFiles).toBeNull();
  const { default: AppImageTarget } = require('app-builder-lib/out/targets/appimage/AppImageTarget');
  const entry = await new AppImageTarget('', linux, helper, '').desktopEntry.value;
  expect(entry.split('\n')).toEqual(
    expect.arrayContaining([
      'Exec=AppRun %U',
      'MimeType=application/pdf;',
      'StartupWMClass=org.dogear.editor',
    ]),
  );
  expect(linux.info.metadata.desktopName).toBe(`${helper.getDesktopFileName()}.desktop`);
});

test.each([
  ['git@example.org:books/dogear.git', '', 'https://example.org/books/dogear'],
  ['ssh://git@example.org:2222/books/dogear.git', '', 'https://example.org/books/dogear'],
  ['https://user:token@example.org/books/dogear', '', 'https://example.org/books/dogear'],
  ['/srv/dogear.git', 'https://example.org/', 'https://example.org/'],
  ['/srv/dogear.git', '', undefined],
])('with the remote %s and DOGEAR_HOMEPAGE=%j, the home page is %s', (remote, given, homepage) => {
  const options = { cwd: testFolder().root, env: { ...process.env, DOGEAR_HOMEPAGE: given }, stdio: 'pipe' };
  execFileSync('git', ['init'], options);
  execFileSync('git', ['remote', 'add', 'origin', remote], options);
  const script = `JSON.stringify(require(${JSON.stringify(join(ROOT, 'scripts/installer/homepage.cjs'))})())`;
  expect(JSON.parse(execFileSync(process.execPath, ['-p', script], options)).extraMetadata?.homepage).toBe(
    homepage,
  );
});
