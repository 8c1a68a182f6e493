import { EventEmitter } from 'node:events';
import { rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { FileRef, Startup } from '../../shared/contract/requests';
import { unpackedFile } from '../installation';
import { readSnapshot } from './disk';
import { Grants, type GrantedFile } from './grants';
import { Inbox } from './inbox';
import type { OpenDocument } from './open-document';
import { Presence } from './presence';
import { Recovery } from './recovery';
import { writeSafely } from './safe-write';
import { SettingsFile } from './settings';

const MOST_RECENT_FILES = 10;

/** What the windows of one launch share. */
export class Workspace extends EventEmitter<{ recent: [] }> {
  readonly settings: SettingsFile;
  readonly recovery: Recovery;
  readonly inbox: Inbox;
  readonly grants: Grants;
  readonly documents = new Set<OpenDocument>();
  readonly folder: string;
  private readonly presence = new Presence(() => this.emit('recent'));
  private readonly samplePath = unpackedFile('resources', 'sample.pdf');

  constructor(dataFolder: string) {
    super();
    this.folder = resolve(dataFolder);
    this.settings = new SettingsFile(this.folder);
    this.recovery = new Recovery(this.folder);
    this.inbox = new Inbox(this.folder);
    this.grants = new Grants((path) => path === this.samplePath || this.inbox.holds(path));
  }

  async startup(file: FileRef | null): Promise<Startup> {
    const { preferences, ocrLanguage, recentPaths } = this.settings.read();
    const unsaved = await this.recovery.paths();
    const open = [...this.documents].map((document) => document.file.path);
    await this.inbox.sweep([...unsaved, ...open]).catch(() => undefined);
    // A window that was opened for a file shows no lists.
    if (!file) await this.presence.refresh([...unsaved, ...recentPaths]);
    else void this.presence.refresh(recentPaths);
    return {
      preferences,
      recentFiles: this.recentFiles(),
      recoverable: this.existing(unsaved.filter((path) => !open.includes(path))),
      sample: this.grants.grant(this.samplePath).ref,
      file,
      ocrLanguage: ocrLanguage && basename(ocrLanguage),
    };
  }

  recentFiles(): FileRef[] {
    return this.existing(this.settings.read().recentPaths);
  }

  /** Never fails: a document must open and save even where the settings cannot be written. */
  async changeRecent(change: (paths: readonly string[]) => string[]): Promise<void> {
    await this.settings
      .change(({ recentPaths }) => ({ recentPaths: change(recentPaths).slice(0, MOST_RECENT_FILES) }))
      .catch(() => undefined);
    this.emit('recent');
  }

  async noteRecent({ path, ref }: GrantedFile): Promise<void> {
    this.presence.note(path, true);
    if (ref.folder !== null)
      await this.changeRecent((paths) => [path, ...paths.filter((other) => other !== path)]);
  }

  /** Keeps a copy, so that the choice outlives the download it came from. */
  async setOcrLanguage(file: GrantedFile | null): Promise<string | null> {
    const previous = this.settings.read().ocrLanguage;
    const copy = file && join(this.folder, 'ocr', file.ref.name);
    if (file && copy) {
      const { bytes } = await readSnapshot(file.path, file.ref.name);
      await writeSafely(copy, { name: file.ref.name, chunks: [bytes], ownData: true });
    }
    await this.settings.change(() => ({ ocrLanguage: copy }));
    if (previous && previous !== copy)
      await rm(join(this.folder, 'ocr', basename(previous)), { force: true });
    return file?.ref.name ?? null;
  }

  /** At the end of a launch: removes the copies that it received, unless they have unsaved edits. */
  async discardCopies(): Promise<void> {
    const unsaved = await this.recovery.paths();
    await Promise.all(
      this.grants.paths.filter((path) => !unsaved.includes(path)).map((path) => this.inbox.remove(path)),
    );
  }

  private existing(paths: readonly string[]): FileRef[] {
    return this.presence.existing(paths).map((path) => this.grants.grant(path).ref);
  }
}
