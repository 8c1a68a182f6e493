// qpdf is the independent reader of what Dogear saves.
import { execFileSync, spawnSync } from 'node:child_process';
import { onDisk } from './pdf';

type PathOrBytes = string | Uint8Array;

const withPath = <T>(pdf: PathOrBytes, use: (path: string) => T) =>
  typeof pdf === 'string' ? use(pdf) : onDisk(pdf, use);

/** qpdf's JSON, with `object(ref)` to resolve a reference such as "12 0 R". */
export function inspect(pdf: PathOrBytes, password = '') {
  const output = withPath(pdf, (path) =>
    execFileSync('qpdf', ['--warning-exit-0', `--password=${password}`, '--json', path], {
      maxBuffer: 2 ** 28,
      stdio: 'pipe',
    }),
  );
  const json = JSON.parse(output.toString());
  const objects = json.qpdf[1];
  const object = (value) =>
    typeof value === 'string' && / R$/.test(value) ? objects[`obj:${value}`]?.value : value;
  return { ...json, object, catalog: object(objects.trailer.value['/Root']) };
}

/** The outline as flat rows. `view` is the destination without its page, and `raw` the item's dictionary. */
export function outlineRows(pdf: PathOrBytes, password = '') {
  const { outlines, object } = inspect(pdf, password);
  const rows = (items, depth) =>
    items.flatMap((item) => [
      {
        depth,
        title: item.title,
        page: item.destpageposfrom1,
        view: Array.isArray(item.dest) ? item.dest.slice(1) : null,
        open: item.open,
        raw: object(item.object),
      },
      ...rows(item.kids, depth + 1),
    ]);
  return rows(outlines, 0);
}

/** What `qpdf --check` complains of; empty for a sound file. */
export function complaints(pdf: PathOrBytes, password = ''): string {
  const { status, stderr, error } = withPath(pdf, (path) =>
    spawnSync('qpdf', [`--password=${password}`, '--check', path], { encoding: 'utf8' }),
  );
  return status === 0 ? '' : (error?.message ?? (stderr || `exit code ${status}`));
}
