// Stands in for Electron's binary: runs the script in its arguments, with ./electron.mjs as the `electron` module.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as electron from './electron.mjs';
import { listen, SETTING } from './link.mjs';

const module = JSON.stringify(new URL('electron.mjs', import.meta.url).href);
const hook = `export const resolve = (name, context, next) => next(name === 'electron' ? ${module} : name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

const evaluate = ({ source, argument }) => (0, eval)(`(${source})`)(electron, argument);
listen('evaluate', evaluate);

process.argv.splice(1, 1);
process.defaultApp = true;
Object.defineProperty(process, 'platform', { value: SETTING.platform });
await import(pathToFileURL(process.argv[1]).href);
if (SETTING.beforeReady) evaluate(SETTING.beforeReady);
await electron.becomeReady();
