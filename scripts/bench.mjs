// `npm run bench -- BOOK.pdf...`: builds, then runs tests/bench.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root, runNode } from './tools.mjs';

runNode('scripts/build.mjs');
process.chdir(process.env.INIT_CWD ?? '.');
await runnerImport(join(root, 'tests/bench/main.ts'), { root });
