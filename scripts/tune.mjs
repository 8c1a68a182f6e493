// Runs a tool of tests/tuning from its source: `npm run fit`, `explain`, `scans`, `typeset` and `office`.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root } from './tools.mjs';

const [tool] = process.argv.splice(2, 1);
process.chdir(process.env.INIT_CWD ?? '.');
await runnerImport(join(root, `tests/tuning/${tool}.ts`), { root });
