import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll } from 'vitest';

fc.configureGlobal({ seed: 32000 });

// No test reads or fills the user's cache of recognised text.
const data = (process.env.DOGEAR_DATA = mkdtempSync(join(tmpdir(), 'dogear-data-')));
afterAll(() => rmSync(data, { recursive: true, force: true }));
