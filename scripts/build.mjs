// Builds dist/. Arguments name the steps to run; `types` runs only when named, since only packages need it.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const licenses = join(dist, 'licenses');
const common = { configFile: false, logLevel: 'warn', publicDir: false };

// Leaves out pdf-lib's fonts, forms and drawing, which would slow every start.
const treeshake = { moduleSideEffects: (id) => !id.includes('node_modules') };

function bundleForNode(input, output, license = false) {
  const entries = Object.entries(input).map(([name, path]) => [name, join(root, 'electron', path)]);
  return build({
    ...common,
    root,
    ssr: { noExternal: true, external: ['electron', ...Object.keys(manifest.dependencies)] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: dist,
      emptyOutDir: false,
      license,
      rolldownOptions: {
        input: Object.fromEntries(entries),
        output,
        treeshake,
        optimization: { inlineConst: true },
      },
    },
  });
}

async function node() {
  for (const file of readdirSync(dist)) if (file.endsWith('.js')) rmSync(join(dist, file));
  const entries = {
    cli: 'cli/main.ts',
    index: 'index.ts',
    worker: 'documents/worker.ts',
    'self-test-worker': 'shell/self-test/worker.ts',
    'assembly-worker': 'assembly/worker.ts',
    'batch-worker': 'cli/batch-worker.ts',
    ...(existsSync(join(root, 'electron/pdf/ocr/worker.ts')) && { 'ocr-worker': 'pdf/ocr/worker.ts' }),
  };
  await bundleForNode(entries, { chunkFileNames: '[name]-[hash].js' }, { fileName: 'licenses/engine.md' });
  await bundleForNode({ main: 'shell/main.ts' }, { entryFileNames: 'shell/main.js', codeSplitting: false });
  // A sandboxed preload script must be one CommonJS file.
  await bundleForNode(
    { preload: 'shell/preload.ts' },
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
    build: {
      outDir,
      emptyOutDir: true,
      chunkSizeWarningLimit: 4000,
      reportCompressedSize: false,
      license: { fileName: 'licenses.md' },
    },
  });
  renameSync(join(outDir, 'licenses.md'), join(licenses, 'window.md'));
  for (const folder of ['cmaps', 'standard_fonts', 'wasm', 'iccs'])
    cpSync(join(root, 'node_modules/pdfjs-dist', folder), join(outDir, 'pdfjs', folder), { recursive: true });
}

/** One file, so that the declarations resolve under every module setting. */
async function types() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = {
    filePath: join(root, 'electron/index.ts'),
    output: { noBanner: true, exportReferencedTypes: false },
  };
  const [declarations] = generateDtsBundle([entry], {
    preferredConfigPath: join(root, 'electron/tsconfig.json'),
  });
  writeFileSync(join(dist, 'index.d.ts'), declarations);
}

const steps = { node, renderer, types };
const wanted = process.argv.slice(2);
mkdirSync(licenses, { recursive: true });
for (const name of wanted.length ? wanted : ['node', 'renderer']) await steps[name]();
