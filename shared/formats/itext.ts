// The XML of iText's SimpleBookmark: <Title Action="GoTo" Page="3 FitH 700">Tides</Title>.
import { XmlText } from '@rgrove/parse-xml';
import { fieldsOf } from '../outline/model';
import { pageTarget, type Target } from '../outline/target';
import type { Reader } from './format';
import { readChannels, readInteger, readView } from './values';
import { itemsBelow, readXml, rootName } from './xml';

function readTarget(fields: Record<string, string | undefined>, place: string): Target | undefined {
  const {
    Action: action = 'GoTo',
    Page: spelled = '',
    File: file = '',
    Named: name = fields.NamedN,
  } = fields;
  const [number, ...view] = spelled.trim().split(/\s+/);
  const at = (first: number): ReturnType<typeof pageTarget> | undefined =>
    number
      ? pageTarget(
          readInteger(number, 'page', place) + 1 - first,
          view.length ? readView(view.join(' '), place) : undefined,
        )
      : undefined;
  switch (action) {
    case 'GoTo':
      return at(1) ?? (name ? { kind: 'named', name } : undefined);
    case 'GoToR':
      // The page of another file is copied from the PDF, where it counts from 0.
      return {
        ...(name ? { name } : at(0)),
        kind: 'remote',
        file,
        ...(fields.NewWindow === 'true' && { newWindow: true }),
      };
    case 'URI':
      return { kind: 'uri', uri: fields.URI ?? '' };
    case 'Launch':
      return { kind: 'launch', file };
    case 'JS':
      return { kind: 'script', script: fields.Code ?? '' };
    default:
      return undefined;
  }
}

export const itext: Reader = {
  recognises: (source) => rootName(source) === 'Bookmark',

  read: (source) => ({
    rows: itemsBelow(readXml(source, 'Bookmark'), 'Title', source).map(({ element, depth, place }) => {
      const { attributes, children } = element;
      const texts = children.filter((child) => child instanceof XmlText);
      const fields = fieldsOf({
        title: texts
          .map(({ text }) => text)
          .join('')
          .trim(),
        target: readTarget(attributes, place),
        open: attributes.Open !== 'false' && texts.length < children.length,
        bold: /bold/i.test(attributes.Style ?? ''),
        italic: /italic/i.test(attributes.Style ?? ''),
        color: attributes.Color ? readChannels(attributes.Color.trim().split(/\s+/), place) : undefined,
      });
      return { ...fields, depth, place };
    }),
  }),
};
