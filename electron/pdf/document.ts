import { isDeepStrictEqual } from 'node:util';
import type { Content, Link, NamedDestination, Structure } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import { Destinations } from './destinations';
import type { PdfFile } from './file/file';
import { Update } from './file/update';
import { asName, dict, name, type Value } from './file/values';
import { labelTree, readLabels } from './labels';
import { readLinks, writeLinks } from './links';
import { readOutline, type StoredOutline } from './outline/read';
import { writeOutline } from './outline/write';
import { NO_REF, type Page, readPages } from './pages';
import { Targets } from './targets';
import { readTraits } from './traits';

/** A PDF as plain data, and the update that turns it into an edited one. The bytes are never changed. */
export class PdfDocument {
  readonly structure: Structure;
  readonly pages: readonly Page[];
  private readonly targets: Targets;
  private readonly stored: StoredOutline;

  constructor(readonly file: PdfFile) {
    const pages = (this.pages = readPages(file));
    this.targets = new Targets(file, new Destinations(file, pages));
    this.stored = readOutline(file, this.targets);
    this.structure = {
      traits: readTraits(file),
      unread: {
        outline: this.stored.incomplete,
        pages: pages.flatMap(({ lost }, index) => (lost ? [index + 1] : [])),
      },
      pages: pages.map((page) => page.geometry),
      content: {
        outline: this.stored.outline,
        labels: readLabels(file, pages.length),
        links: [],
        showOutline: asName(file.get(file.catalog, 'PageMode')) === 'UseOutlines',
      },
    };
  }

  linksOn(page: number): Link[] {
    return readLinks(this.file, this.targets, page);
  }

  namedDestinations(): NamedDestination[] {
    return this.targets.destinations.all();
  }

  /** The bytes to append so that the file has this content. */
  updateFor(content: Content): Uint8Array {
    const { file, targets, stored } = this;
    const { traits, content: before } = this.structure;
    const changed = (part: keyof Content): boolean => !isDeepStrictEqual(content[part], before[part]);
    const update = new Update(file);
    const catalog: Record<string, Value> = {};
    if (changed('outline')) catalog.Outlines = writeOutline(file, targets, stored, content.outline, update);
    if (changed('labels'))
      catalog.PageLabels = content.labels.length > 0 ? update.add(labelTree(content.labels)) : undefined;
    if (changed('showOutline')) catalog.PageMode = content.showOutline ? name('UseOutlines') : undefined;
    if (Object.keys(catalog).length > 0) {
      if (traits.restricted.outline) throw this.forbidden('changing its outline');
      update.setCatalog(dict(catalog, file.catalog));
    }
    if (changed('links') && traits.restricted.links) throw this.forbidden('adding links');
    if (content.removedLinks?.length && traits.restricted.links) throw this.forbidden('deleting links');
    for (const { page } of content.links) {
      const { lost, ref } = targets.destinations.page(page);
      if (lost || ref === NO_REF)
        throw new DogearError('unwritable', `Page ${page} of ${file.name} is too damaged to be given links.`);
    }
    writeLinks(file, targets, content.links, update, content.removedLinks);
    return update.toBytes();
  }

  private forbidden(what: string): DogearError {
    return new DogearError(
      'permission',
      `The permissions of ${this.file.name} forbid ${what} without the owner password.`,
    );
  }
}
