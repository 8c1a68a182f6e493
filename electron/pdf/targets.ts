import { PDFBool, PDFRawStream, type PDFDict, type PDFObject } from '@cantoo/pdf-lib';
import { destinationOf, type RemoteTarget, type Target } from '../../shared/outline/target';
import { destinationArray, nameOfDestination, type Destinations } from './destinations';
import type { PdfFile } from './file/file';
import { attempt } from './file/parser';
import { decodeStream } from './file/streams';
import {
  asArray,
  asDict,
  asName,
  asNumber,
  asText,
  byteString,
  decodeText,
  dict,
  isString,
  name,
  number,
  textString,
  type Value,
} from './file/values';

/** The two entries through which an outline item or a link holds its target. */
export type TargetEntries = { Dest: Value; A: Value };

const asciiOrUtf8 = (text: string): PDFObject =>
  /^[ -~]*$/.test(text) ? textString(text) : byteString(Buffer.from(text));

/** /UF carries a name beyond ASCII (ISO 32000-2, 7.11.3). */
function fileSpecification(path: string): PDFDict {
  return dict({ Type: name('Filespec'), F: asciiOrUtf8(path), UF: textString(path) });
}

function remoteAction({
  file,
  name: destination,
  page = 1,
  fit = 'Fit',
  newWindow,
  ...operands
}: RemoteTarget): Record<string, Value> {
  return {
    F: fileSpecification(file),
    D:
      destination === undefined
        ? destinationArray(number(page - 1), { ...operands, fit })
        : textString(destination),
    NewWindow: newWindow === undefined ? undefined : newWindow ? PDFBool.True : PDFBool.False,
  };
}

/** Destinations and actions (ISO 32000-2, 12.6.4) as plain targets, and back. */
export class Targets {
  constructor(
    private readonly file: PdfFile,
    readonly destinations: Destinations,
  ) {}

  read(holder: PDFDict): Target | undefined {
    const destination = this.file.get(holder, 'Dest');
    if (destination) return this.local(destination);
    const action = this.file.dict(holder, 'A');
    return action && this.action(action);
  }

  /** A dead target and an unknown action can be kept, but not written anew. */
  write(target: Target | undefined): TargetEntries {
    const action = (type: string, entries: Record<string, Value>): TargetEntries => ({
      Dest: undefined,
      A: dict({ S: name(type), ...entries }),
    });
    switch (target?.kind) {
      case 'page':
        return { Dest: this.destinations.write(target), A: undefined };
      case 'named': {
        // In a document that lacks the name, the page that it led to is the next best thing.
        const fallback = destinationOf(target);
        return {
          Dest:
            this.destinations.keyFor(target.name) ??
            (fallback ? this.destinations.write(fallback) : textString(target.name)),
          A: undefined,
        };
      }
      case 'remote':
        return action('GoToR', remoteAction(target));
      case 'uri':
        return action('URI', { URI: asciiOrUtf8(target.uri) });
      case 'action':
        return action('Named', { N: name(target.name) });
      case 'launch':
        return action('Launch', { F: fileSpecification(target.file) });
      case 'script':
        return action('JavaScript', { JS: textString(target.script) });
      default:
        return { Dest: undefined, A: undefined };
    }
  }

  private local(value: Value): Target {
    const text = nameOfDestination(value);
    if (value && text !== undefined) return { kind: 'named', name: text, ...this.destinations.named(value) };
    const destination = this.destinations.explicit(value);
    return destination ? { kind: 'page', ...destination } : { kind: 'dead' };
  }

  private action(action: PDFDict): Target {
    const get = (key: string): Value => this.file.get(action, key);
    const type = asName(get('S')) ?? 'Unknown';
    switch (type) {
      case 'GoTo':
        return this.local(get('D'));
      case 'GoToR':
        return this.remote(action);
      case 'URI':
        return { kind: 'uri', uri: this.address(get('URI')) };
      case 'Named':
        return { kind: 'action', name: asName(get('N')) ?? '' };
      case 'Launch':
        return { kind: 'launch', file: this.path(get('F') ?? get('Win')) };
      case 'JavaScript':
        return { kind: 'script', script: this.script(get('JS')) };
      default:
        return { kind: 'other', action: type };
    }
  }

  private remote(action: PDFDict): RemoteTarget {
    const destination = this.file.get(action, 'D');
    const text = nameOfDestination(destination);
    const elements = asArray(destination) ?? [];
    const index = asNumber(this.file.resolve(elements[0])) ?? -1;
    const newWindow = this.file.get(action, 'NewWindow');
    return {
      kind: 'remote',
      file: this.path(this.file.get(action, 'F')),
      ...(text !== undefined && { name: text }),
      ...(Number.isSafeInteger(index) &&
        index >= 0 && { page: index + 1, ...this.destinations.view(elements) }),
      ...(newWindow instanceof PDFBool && { newWindow: newWindow.asBoolean() }),
    };
  }

  /** UTF-8 by the standard, a text string in some files. */
  private address(value: Value): string {
    if (!isString(value)) return '';
    const bytes = value.asBytes();
    return attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) ?? decodeText(bytes);
  }

  private path(specification: Value): string {
    const holder = asDict(specification);
    const candidates = holder
      ? ['UF', 'F', 'Unix', 'DOS', 'Mac'].map((key) => this.file.get(holder, key))
      : [specification];
    return asText(candidates.find(isString)) ?? '';
  }

  private script(value: Value): string {
    return (
      (value instanceof PDFRawStream ? attempt(() => decodeText(decodeStream(value))) : asText(value)) ?? ''
    );
  }
}
