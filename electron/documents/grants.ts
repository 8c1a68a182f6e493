import { randomUUID } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import type { FileRef } from '../../shared/contract/requests';
import { DogearError } from '../../shared/errors';
import type { RemoteTarget } from '../../shared/outline/target';

export interface GrantedFile {
  ref: FileRef;
  path: string;
  /** From the command line. It is kept in memory only. */
  password?: string;
  /** Where the next window for this file starts. */
  startAt?: RemoteTarget;
}

/** The files that the user has named or handed over. A window knows them only by unguessable ids. */
export class Grants {
  private readonly byId = new Map<string, GrantedFile>();
  private readonly byPath = new Map<string, GrantedFile>();

  /** `isOwnCopy` tells Dogear's own copies, which the user did not put there and cannot save over. */
  constructor(private readonly isOwnCopy: (path: string) => boolean) {}

  get paths(): string[] {
    return [...this.byPath.keys()];
  }

  grant(givenPath: string, password?: string): GrantedFile {
    const path = resolve(givenPath);
    const file: GrantedFile = this.byPath.get(path) ?? {
      path,
      ref: { id: randomUUID(), name: basename(path), folder: this.isOwnCopy(path) ? null : dirname(path) },
    };
    file.password ??= password;
    this.byId.set(file.ref.id, file);
    this.byPath.set(path, file);
    return file;
  }

  get(id: string): GrantedFile {
    const file = this.byId.get(id);
    if (!file) throw new DogearError('permission', 'Dogear was not given that file.');
    return file;
  }
}
