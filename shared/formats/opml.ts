// OPML 2.0 has no attribute for a page. Dogear adds "page"; outliners leave the number at the end of the text.
import { pageOf } from '../outline/target';
import { type Format, toLines } from './format';
import { linkedReading, type LinkedLine } from './page-links';
import { pageFields } from './rows';
import { childrenOf, itemsBelow, readXml, rootName, writeElements, XML_DECLARATION } from './xml';

const PAGE_ATTRIBUTE = /^_?page_?(?:number|num|no)?$/i;

export const opml: Format = {
  extension: 'opml',
  recognises: (source) => rootName(source) === 'opml',

  read(source, options) {
    const body = childrenOf(readXml(source, 'opml')).find(({ name }) => name === 'body');
    const lines = itemsBelow(body, 'outline', source).map(
      ({ element: { attributes }, depth, place }): LinkedLine => {
        const [, page] = Object.entries(attributes).find(([name]) => PAGE_ATTRIBUTE.test(name)) ?? [];
        const line = {
          text: attributes.text ?? attributes.title ?? '',
          depth,
          place,
          address: attributes.url,
        };
        return page === undefined
          ? line
          : { ...line, fields: pageFields(page, place), address: page ? undefined : line.address };
      },
    );
    return linkedReading(lines, options);
  },

  write: (outline) =>
    toLines([
      XML_DECLARATION,
      '<opml version="2.0">',
      '\t<head />',
      '\t<body>',
      ...writeElements(outline, 'outline', ({ title, target }) =>
        target?.kind === 'uri'
          ? { text: title, type: 'link', url: target.uri, page: '' }
          : { text: title, page: pageOf(target) ?? '' },
      ),
      '\t</body>',
      '</opml>',
    ]),
};
