import { realpath } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { contentSchema, validate } from '../../shared/contract/schemas';
import type { AddedLink, Content, Traits } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import type { Replacement } from '../../shared/find';
import type { FormatName } from '../../shared/formats';
import { SOURCES, type Source } from '../../shared/generate/proposal';
import { settingsSchema } from '../../shared/generate/schema';
import type { LabelRange } from '../../shared/labels';
import { flatten, type Outline } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import { checkFileSize, readSnapshot, type Stamp } from '../documents/disk';
import { Engine, type PdfSource } from '../documents/engine';
import { writeSafely } from '../documents/safe-write';
import { OutlineTree } from './outline';
import type {
  Added,
  Generated,
  GenerateOptions,
  ImportOptions,
  LinkOptions,
  OpenOptions,
  OutlineFault,
  Pdf,
} from './pdf';

const NOTHING_FOUND: Record<Source | 'auto', string> = {
  auto: 'No contents pages, links or headings were found in NAME; name the contents pages, or import an outline.',
  contents: 'No printed contents were found in NAME; name the contents pages, or generate from headings.',
  links: 'No contents pages with links were found in NAME; generate from the contents or from headings.',
  headings: 'No headings were found in NAME; generate from the contents, or import an outline.',
};

function warningsFor({ damaged, signature }: Traits, name: string): string[] {
  return [
    damaged && `The cross-reference data of ${name} is damaged; saving rewrites it.`,
    signature === 'signed' &&
      `${name} is signed. The signed version stays intact, but readers may report a later change.`,
    signature === 'certified' &&
      `${name} is certified against changes. The certified version stays intact, but readers will report the certification as broken.`,
  ].filter((warning) => warning !== false);
}

const toPath = (path: string | URL): string => (path instanceof URL ? fileURLToPath(path) : path);

class OpenPdf implements Pdf {
  readonly pageCount: number;
  readonly outline: OutlineTree;
  readonly warnings: readonly string[];
  pageLabels: readonly LabelRange[];
  showOutline: boolean;
  #links: readonly AddedLink[] = [];
  #engine: Engine | null;
  readonly #source: PdfSource;
  readonly #origin: { realPath: string; stamp: Stamp } | null;

  constructor(source: PdfSource, origin: { realPath: string; stamp: Stamp } | null) {
    this.#source = source;
    this.#origin = origin;
    this.#engine = new Engine(source);
    const { pages, content, traits } = this.#engine.structure();
    this.pageCount = pages.length;
    this.outline = new OutlineTree(content.outline, pages.length);
    this.warnings = warningsFor(traits, source.name);
    this.pageLabels = structuredClone(content.labels);
    this.showOutline = content.showOutline;
  }

  async generate({
    from = 'auto',
    labels,
    subheadings,
    append,
    contents,
    headings,
    ...control
  }: GenerateOptions = {}): Promise<Generated> {
    if (from !== 'auto' && !SOURCES.includes(from))
      throw new DogearError('invalid', `"from" must be auto, ${SOURCES.join(', ')}.`);
    const settings = validate(
      settingsSchema,
      { contents, headings: from === 'headings' ? { pages: contents?.pages, ...headings } : headings },
      'Wrong setting',
    );
    if (subheadings !== undefined) settings.contents = { ...settings.contents, subheadings };
    const proposal = await this.#ready(control).generate({ from, settings }, control);
    if (proposal.outline.length === 0) throw this.#nothingFound(from);
    if (labels && proposal.labels.length > 0) this.pageLabels = proposal.labels;
    return { source: proposal.source, ...this.#adopt(proposal, append) };
  }

  async link({ contents, ...control }: LinkOptions = {}): Promise<number> {
    const { contents: settings } = validate(settingsSchema, { contents }, 'Wrong setting');
    const { proposal, links } = await this.#ready(control).linkContents(
      { settings, added: this.#links },
      control,
    );
    if (proposal.outline.length === 0)
      throw new DogearError(
        'nothing-found',
        `No printed contents were found in ${this.#source.name}; name the contents pages.`,
      );
    this.#links = this.#links.concat(links);
    return links.length;
  }

  async replace(replacement: Replacement): Promise<number> {
    const { replaceAll } = await import('./replace');
    const items = Array.from(this.outline.walk(), ({ item }) => item);
    const before = items.map((item) => item.title);
    const after = replaceAll(before, replacement);
    items.forEach((item, index) => (item.title = after[index] ?? item.title));
    return after.filter((title, index) => title !== before[index]).length;
  }

  async import(
    input: Uint8Array | string,
    { append, signal, onProgress, ...options }: ImportOptions = {},
  ): ReturnType<Pdf['import']> {
    const engine = this.#ready({ signal });
    const { importOutline } = await import('../../shared/formats');
    const read = importOutline(input, { ...options, pages: engine.structure().pages });
    const outline =
      'outline' in read ? read.outline : await engine.placeEntries(read, { signal, onProgress });
    return { format: read.format, ...this.#adopt({ outline, doubt: read.doubt }, append) };
  }

  async export(format: FormatName = 'json'): ReturnType<Pdf['export']> {
    const { exportOutline, FORMAT_NAMES } = await import('../../shared/formats');
    if (!FORMAT_NAMES.includes(format))
      throw new DogearError('invalid', `The format must be one of ${FORMAT_NAMES.join(', ')}.`);
    const { text, losses } = exportOutline(this.outline.toOutline(), format, this.#ready().structure());
    return { text, losses };
  }

  async check(control: JobControl = {}): Promise<OutlineFault[]> {
    const outline = this.outline.toOutline();
    const nodes = [...this.outline.walk()];
    const byId = new Map(flatten(outline).map(({ item }, index) => [item.id, nodes[index]?.item]));
    const faults = await this.#ready(control).check({ outline }, control);
    return faults.flatMap(({ kind, message, itemId }) => {
      const item = byId.get(itemId);
      return item ? [{ kind, message, item }] : [];
    });
  }

  save(path: string | URL): Promise<void>;
  save(): Promise<Uint8Array>;
  async save(destination?: string | URL): Promise<unknown> {
    const engine = this.#ready();
    const content = this.#content();
    const chunks = [this.#source.bytes, engine.update({ content })];
    const verify = (saved: string | Uint8Array): Promise<void> =>
      engine.verify({ saved, outline: content.outline });
    if (destination === undefined) {
      const bytes = Buffer.concat(chunks);
      await verify(bytes);
      return bytes;
    }
    const path = toPath(destination);
    const origin = this.#origin?.realPath === (await realpath(path).catch(() => null)) ? this.#origin : null;
    const stamp = await writeSafely(path, { name: path, chunks, verify, expected: origin?.stamp });
    if (origin) origin.stamp = stamp;
    return undefined;
  }

  async close(): Promise<void> {
    const engine = this.#engine;
    this.#engine = null;
    await engine?.close();
  }

  #ready({ signal }: JobControl = {}): Engine {
    signal?.throwIfAborted();
    if (!this.#engine) throw new DogearError('invalid', `${this.#source.name} is closed.`);
    return this.#engine;
  }

  /** Scripts assign to fields freely, so this is where their values are checked. */
  #content(): Content {
    const given = {
      outline: this.outline.toOutline(),
      labels: this.pageLabels,
      links: this.#links,
      showOutline: this.showOutline,
    };
    return validate(contentSchema, given, `${this.#source.name} cannot be saved`);
  }

  #adopt({ outline, doubt }: { outline: Outline; doubt?: string }, append = false): Added {
    if (!append) this.outline.clear();
    this.outline.append(outline);
    this.outline.doubt = doubt ?? this.outline.doubt;
    const visits = flatten(outline);
    return {
      count: visits.length,
      doubts: visits.filter(({ item }) => item.doubt).length,
      ...(doubt && { doubt }),
    };
  }

  #nothingFound(from: Source | 'auto'): DogearError {
    return new DogearError(
      'nothing-found',
      NOTHING_FOUND[from].replace('NAME', () => this.#source.name),
    );
  }
}

/** Opens a PDF from a path or from bytes. The file is read whole, and not touched again until it is saved. */
export async function openPdf(
  input: string | URL | Uint8Array | ArrayBuffer,
  { password, ocrLanguage }: OpenOptions = {},
): Promise<Pdf> {
  if (typeof input === 'string' || input instanceof URL) {
    const name = toPath(input);
    const { bytes, stamp } = await readSnapshot(name, name);
    return new OpenPdf({ bytes, name, password, ocrLanguage }, { realPath: await realpath(name), stamp });
  }
  const name = 'the given data';
  checkFileSize(input.byteLength, name);
  // A copy, since the caller may reuse the memory.
  const bytes = new Uint8Array(input instanceof Uint8Array ? input : new Uint8Array(input));
  return new OpenPdf({ bytes, name, password, ocrLanguage }, null);
}
