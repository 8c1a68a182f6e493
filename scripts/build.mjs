// Builds dist/. `node scripts/build.mjs node` or `renderer` builds one half.
import { chmodSync, cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const common = { configFile: false, logLevel: 'warn', publicDir: false };

// Leaves out pdf-lib's fonts, forms and drawing, which would slow every start.
const treeshake = { moduleSideEffects: (id) => !id.includes('node_modules') };

function bundleForNode(input, output) {
  return build({
    ...common,
    root,
    ssr: { noExternal: true, external: ['electron', ...Object.keys(manifest.dependencies)] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: dist,
      emptyOutDir: false,
      rolldownOptions: { input, output, treeshake },
    },
  });
}

async function node() {
  for (const file of readdirSync(dist)) if (/\.c?js$/.test(file)) rmSync(join(dist, file));
  await bundleForNode(
    {
      cli: 'electron/cli/main.ts',
      index: 'electron/index.ts',
      worker: 'electron/documents/worker.ts',
      'batch-worker': 'electron/cli/batch-worker.ts',
    },
    { chunkFileNames: '[name]-[hash].js' },
  );
  await bundleForNode(
    { main: 'electron/shell/main.ts' },
    { entryFileNames: 'shell/main.js', codeSplitting: false },
  );
  // A sandboxed preload script must be one CommonJS file.
  await bundleForNode(
    { preload: 'electron/shell/preload.ts' },
    { entryFileNames: 'shell/preload.cjs', format: 'cjs' },
  );
  chmodSync(join(dist, 'cli.js'), 0o755);
}

async function renderer() {
  const outDir = join(dist, 'renderer');
  await build({
    ...common,
    root: join(root, 'renderer'),
    base: './',
    plugins: [react()],
    worker: { format: 'es' },
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  });
  for (const folder of ['cmaps', 'standard_fonts', 'wasm', 'iccs'])
    cpSync(join(root, 'node_modules/pdfjs-dist', folder), join(outDir, 'pdfjs', folder), { recursive: true });
}

const steps = { node, renderer };
const wanted = process.argv.slice(2);
mkdirSync(dist, { recursive: true });
for (const name of wanted.length ? wanted : Object.keys(steps)) await steps[name]();
