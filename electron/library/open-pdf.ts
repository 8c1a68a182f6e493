import { contentSchema, validate } from '../../shared/contract/schemas';
import type { AddedLink, Content, Structure } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import type { Replacement } from '../../shared/find';
import type { FormatName } from '../../shared/formats';
import { isPdf } from '../../shared/formats/pdf-bytes';
import { SOURCES, type Source } from '../../shared/generate/proposal';
import { settingsSchema } from '../../shared/generate/schema';
import type { LabelRange } from '../../shared/labels';
import { showLevels } from '../../shared/outline/disclosure';
import type { Fault } from '../../shared/outline/fault';
import { flatten, type Outline } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import { isAboutReading, type Warning, warningsFor } from '../../shared/warnings';
import { checkFileSize, readSnapshot, realPath, type Stamp } from '../documents/disk';
import { Engine, type PdfSource } from '../documents/engine';
import { writeSafely } from '../documents/safe-write';
import { checkedLevel } from './edits';
import type { OutlineItem } from './items';
import { OutlineTree } from './outline';
import { toPath } from './paths';
import type {
  Added,
  Adding,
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

function withItems(faults: readonly Fault[], items: ReadonlyMap<string, OutlineItem>): OutlineFault[] {
  return faults.flatMap(({ kind, message, itemId }) => {
    const item = items.get(itemId);
    return item ? [{ kind, message, item }] : [];
  });
}

class OpenPdf implements Pdf {
  readonly pageCount: number;
  readonly outline: OutlineTree;
  pageLabels: readonly LabelRange[];
  showOutline: boolean;
  #links: readonly AddedLink[] = [];
  #engine: Engine | null;
  readonly #structure: Structure;
  readonly #source: PdfSource;
  readonly #origin: { realPath: string; stamp: Stamp } | null;

  constructor(source: PdfSource, origin: { realPath: string; stamp: Stamp } | null) {
    this.#source = source;
    this.#origin = origin;
    this.#engine = new Engine(source);
    const { pages, content } = (this.#structure = this.#engine.structure());
    this.pageCount = pages.length;
    this.outline = new OutlineTree(content.outline, pages);
    this.pageLabels = structuredClone(content.labels);
    this.showOutline = content.showOutline;
  }

  get warnings(): readonly string[] {
    return this.#warnings().map(({ message }) => message);
  }

  get readWarnings(): readonly string[] {
    return this.#warnings()
      .filter(isAboutReading)
      .map(({ message }) => message);
  }

  async generate({
    from = 'auto',
    labels,
    subheadings,
    append,
    openLevel,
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
    const added = this.#adopt(proposal, { append, openLevel });
    if (labels && proposal.labels.length > 0) this.pageLabels = proposal.labels;
    return { source: proposal.source, ...added };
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
    { append, openLevel, password, signal, onProgress, ...options }: ImportOptions = {},
  ): ReturnType<Pdf['import']> {
    const engine = this.#ready({ signal });
    const control = { signal, onProgress };
    if (isPdf(input) && (options.format ?? 'pdf') === 'pdf') {
      const other = { file: input, password, offset: options.offset };
      const outline = await engine.outlineOfPdf(other, control);
      return { format: 'pdf', ...this.#adopt({ outline }, { append, openLevel }) };
    }
    const { importOutline, placeImported } = await import('../../shared/formats');
    const read = importOutline(input, { ...options, pages: engine.structure().pages });
    const outline = await placeImported(read, (entries) => engine.placeEntries({ entries }, control));
    return { format: read.format, ...this.#adopt({ outline, doubt: read.doubt }, { append, openLevel }) };
  }

  async export(format: FormatName = 'json'): ReturnType<Pdf['export']> {
    const { exportOutline } = await import('../../shared/formats');
    const { text, losses } = exportOutline(this.outline.toOutline(), format, this.#ready().structure());
    return { text, losses };
  }

  async check(control: JobControl = {}): Promise<OutlineFault[]> {
    const items = this.outline.byId();
    return withItems(await this.#ready(control).check({ outline: this.outline.toOutline() }, control), items);
  }

  async fix(control: JobControl = {}): ReturnType<Pdf['fix']> {
    const items = this.outline.byId();
    const { outline, fixed, faults } = await this.#ready(control).repair(
      { outline: this.outline.toOutline() },
      control,
    );
    this.outline.revise(() => outline);
    return { fixed: withItems(fixed, items), faults: withItems(faults, this.outline.byId()) };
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
    const origin = this.#origin?.realPath === (await realPath(path).catch(() => null)) ? this.#origin : null;
    const stamp = await writeSafely(path, { name: path, chunks, verify, expected: origin?.stamp });
    if (origin) origin.stamp = stamp;
    return undefined;
  }

  async close(): Promise<void> {
    const engine = this.#engine;
    this.#engine = null;
    await engine?.close();
  }

  #warnings(): Warning[] {
    return warningsFor({ ...this.#structure, name: this.#source.name, addsLinks: this.#links.length > 0 });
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

  #adopt({ outline, doubt }: { outline: Outline; doubt?: string }, { append, openLevel }: Adding): Added {
    const shown = openLevel === undefined ? outline : showLevels(outline, checkedLevel(openLevel));
    if (!append) this.outline.clear();
    this.outline.append(shown);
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
    return new OpenPdf({ bytes, name, password, ocrLanguage }, { realPath: await realPath(name), stamp });
  }
  const name = 'the given data';
  checkFileSize(input.byteLength, name);
  // A copy, since the caller may reuse the memory.
  const bytes = new Uint8Array(input instanceof Uint8Array ? input : new Uint8Array(input));
  return new OpenPdf({ bytes, name, password, ocrLanguage }, null);
}
