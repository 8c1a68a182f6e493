// `npm run fit -- BOOK.pdf...`: runs tests/fit on labelled documents, and rewrites the fitted weights.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root } from './tools.mjs';

process.chdir(process.env.INIT_CWD ?? '.');
await runnerImport(join(root, 'tests/fit/main.ts'), { root });
