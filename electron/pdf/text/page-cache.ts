import type { PageText } from '../../analysis/book';

/** About 100 MB, or a few thousand pages. */
const CACHED_SPANS = 400_000;

/** Keeps the pages used last, up to a number of spans. */
export class PageCache {
  private readonly texts = new Map<string, PageText>();
  private spans = 0;

  get(key: string): PageText | undefined {
    const text = this.texts.get(key);
    if (text && this.texts.delete(key)) this.texts.set(key, text);
    return text;
  }

  add(key: string, text: PageText): void {
    this.spans += text.spans.length - (this.texts.get(key)?.spans.length ?? 0);
    this.texts.set(key, text);
    for (const [oldKey, old] of this.texts) {
      if (this.spans <= CACHED_SPANS) break;
      this.texts.delete(oldKey);
      this.spans -= old.spans.length;
    }
  }
}
