import type { PageText } from '../../analysis/book';

/** Keeps the pages used last, up to a number of spans. */
export class PageCache {
  private readonly texts = new Map<string, PageText>();
  private spans = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): PageText | undefined {
    const text = this.texts.get(key);
    if (text && this.texts.delete(key)) this.texts.set(key, text);
    return text;
  }

  add(key: string, text: PageText): void {
    this.spans += text.spans.length - (this.texts.get(key)?.spans.length ?? 0);
    this.texts.set(key, text);
    for (const [oldKey, old] of this.texts) {
      if (this.spans <= this.capacity || old === text) break;
      this.texts.delete(oldKey);
      this.spans -= old.spans.length;
    }
  }
}
