import { createRequire } from 'node:module';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { inspect, outlineRows } from '../../builders/qpdf';

export const FONT = createRequire(import.meta.url).resolve(
  'pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf',
);

export const link = (target: string) =>
  `<< /Type /Annot /Subtype /Link /Rect [0 0 50 50] /Border [0 0 0] ${target} >>`;
export const contentOf = (page: number) => 1001 + 2 * (page - 1);
export const form = (paint: string, entries = '') =>
  streamObject(paint, `/Subtype /Form /BBox [0 0 99 99] ${entries}`);

/** Six pages with a little of everything that has to carry over. */
export const richBook = (extra = {}) =>
  buildPdf({
    pages: [
      '',
      `/Annots [${link('/Dest (low)')} ${link(`/Dest [${pageRef(5)} /Fit]`)} ${link('/A << /S /URI /URI (https://example.org/) >>')}]`,
      `/Rotate 90 /Annots [${link('/A << /S /GoTo /D [1 /FitH 300] >>')} 10 0 R]`,
      '/CropBox [100 100 500 700] /Annots [12 0 R]',
      `/Annots [${link('/Dest /old')}]`,
      '/MediaBox [0 0 700 700]',
    ],
    catalog: `/Names << /Dests << /Names [(end) [${pageRef(6)} /Fit] (low) [${pageRef(3)} /XYZ 5 792 0]] >> >>
      /Dests << /old [${pageRef(6)} /Fit] >> /OpenAction [3 /Fit] /AcroForm << /Fields [13 0 R] >>
      /PageLabels << /Nums [0 << /S /r >> 2 << /S /D >> 5 << /S /D /P (A-) >>] >>
      /OCProperties << /OCGs [14 0 R] /D << /OFF [14 0 R] >> >>`,
    objects: {
      10: `<< /Type /Annot /Subtype /Square /Rect [200 200 299 299] /Contents (A note) /P ${pageRef(3)} /AP << /N 11 0 R >> >>`,
      11: form('1 0 0 rg 0 0 99 99 re f'),
      12: '<< /Type /Annot /Subtype /Widget /F 4 /Parent 13 0 R /Rect [200 200 299 299] /AP << /N 11 0 R >> >>',
      13: '<< /FT /Tx /T (name) /V (Ann) /Kids [12 0 R] >>',
      14: '<< /Type /OCG /Name (Hidden) >>',
      15: form('0 0 99 99 re f', '/OC 14 0 R'),
      16: streamObject(
        '\x01',
        '/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace [/Indexed /DeviceRGB 1 <000000 00ff00>]',
      ),
      2: `<< /Type /Pages /Kids [${[1, 2, 3, 4, 5, 6].map(pageRef).join(' ')}] /Count 6 /MediaBox [0 0 612 792]
        /Resources << /Font << /F1 3 0 R >> /XObject << /Hidden 15 0 R /Green 16 0 R >> >> >>`,
      [contentOf(6)]: streamObject('/Hidden Do 200 0 0 200 300 300 cm /Green Do'),
      ...extra,
    },
    outline: [
      { title: 'Ebb', page: 2, entries: '/F 2', children: [{ title: 'Low', entries: '/Dest (low)' }] },
      {
        title: 'Flow',
        page: 4,
        children: [
          { title: 'High', page: 5 },
          { title: 'End', page: 6 },
        ],
      },
    ],
  });

export const items = (path: string, password = '') =>
  outlineRows(path, password).map(({ depth, title, page }) => `${'-'.repeat(depth)}${title}@${page ?? ''}`);

/** For each page, where its links lead: a page or an address. */
export function links(path: string) {
  const { pages, object } = inspect(path);
  return pages.map((page) =>
    (object(object(page.object)['/Annots']) ?? [])
      .map(object)
      .filter((annotation) => annotation['/Subtype'] === '/Link')
      .map((annotation) => {
        const action = object(annotation['/A']);
        const [ref] = annotation['/Dest'] ?? action['/D'] ?? [];
        return pages.findIndex((one) => one.object === ref) + 1 || (action['/URI'] ?? action['/F']).slice(2);
      }),
  );
}

export const labels = (path: string) =>
  inspect(path).pages.map(
    ({ label }) => label && `${label['/P']?.slice(2) ?? ''}${label['/S']}${label['/St']}`,
  );
