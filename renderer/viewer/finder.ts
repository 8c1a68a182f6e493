import type { PDFDocumentProxy } from 'pdfjs-dist';
import { allPages } from '../document/store';
import { eventBus, FindState, PDFFindController, PDFLinkService } from './pdfjs';
import { showPage, useView } from './store';
import { type TextContent, useSuppliedText } from './supplied-text';

/** A page with no more pieces of text than this is likely to be part of a scan. */
const FEW_PIECES = 50;

/** How pdf.js's search learns and changes the current page. */
class Pager extends PDFLinkService {
  /** The hit to return to, unseen, while a search is repeated. */
  held: { pageIdx: number; matchIdx: number } | null = null;

  override get pagesCount(): number {
    return allPages().length;
  }

  override get page(): number {
    return this.held ? this.held.pageIdx + 1 : useView.getState().page;
  }

  override set page(page: number) {
    if (!this.held && page !== this.page) showPage(page);
  }
}

/** pdf.js's search, over the supplied text too. */
export class Finder extends PDFFindController {
  /** With these at hand a scan is searched again within one frame, so that nothing flickers. */
  private readonly shortTexts = new Map<number, TextContent>();

  constructor(
    private readonly pdf: PDFDocumentProxy,
    private readonly pager = new Pager(),
  ) {
    super({ eventBus, linkService: pager });
    this.forgetText();
    eventBus.on('updatefindcontrolstate', ({ state }: { state: number }) => {
      if (pager.held && state === FindState.FOUND)
        Object.assign(this.selected ?? {}, Object.assign(this._offset ?? {}, pager.held));
    });
  }

  find(query: string, type: '' | 'again', findPrevious = false): void {
    this.pager.held = null;
    eventBus.dispatch('find', { type, findPrevious, query, highlightAll: true });
  }

  /** Takes in the text supplied since it last read the pages. An open search keeps its hit, and the view its place. */
  async reread(): Promise<void> {
    // pdf.js cannot be stopped halfway through the pages.
    await Promise.all(this._extractTextPromises ?? []);
    const { selected, highlightMatches } = this;
    const state = this.state as object | null;
    const isSettled = !this._dirtyMatch && selected && selected.pageIdx >= 0;
    const isOpen = highlightMatches || this._findTimeout;
    this.forgetText();
    if (!state || !isOpen) return;
    this.pager.held = isSettled ? { ...selected } : null;
    eventBus.dispatch('find', { ...state, type: 'again', findPrevious: false });
  }

  override scrollMatchIntoView(...args: Parameters<PDFFindController['scrollMatchIntoView']>): void {
    if (!this.pager.held) super.scrollMatchIntoView(...args);
  }

  private forgetText(): void {
    const getPage = (page: number): object => ({ getTextContent: () => this.textOf(page) });
    this.setDocument({ getPage } as PDFDocumentProxy);
  }

  private async textOf(page: number): Promise<TextContent> {
    const known = useSuppliedText.getState().byPage[page] ?? this.shortTexts.get(page);
    if (known) return known;
    const own = await (await this.pdf.getPage(page)).getTextContent({ disableNormalization: true });
    if (own.items.length <= FEW_PIECES) this.shortTexts.set(page, own);
    return own;
  }
}
