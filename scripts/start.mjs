// `npm start`: installs what is missing, builds, and opens the editor.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findElectron, installDependencies, root, runNode, succeeds, wantsElectron } from './tools.mjs';

installDependencies();
runNode('scripts/build.mjs');
// If that fails it says why, and the editor opens in the browser.
if (wantsElectron(process) && !findElectron())
  succeeds(process.execPath, [join(root, 'scripts/download-electron.mjs')]);
// npm runs scripts in the project's folder, but a file is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist/cli.js')).href);
