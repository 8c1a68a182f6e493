// Set pages as PDF pages, and as outlines for the preview.
import type { Font } from 'fontkit';
import type { Sheet } from '../../../shared/assembly';
import type { PageGeometry } from '../../../shared/geometry';
import { array, dict, name, number, type Value } from '../../pdf/file/values';
import { linkAnnotation } from '../../pdf/links';
import { toUserSpace } from '../../text/frame';
import type { NewFile } from '../new-file';
import { EmbeddedFont, hex, utf16Hex } from './embedding';
import type { Mark, Paper, SetPage } from './layout';
import type { Run } from './shaping';

const figure = (value: number): number => Number(value.toFixed(3));

/** The runs of a mark, each with where it starts. */
function runsOf({ runs, x, size }: Mark): [Run, number][] {
  return runs.map((run) => [run, (x += run.width * size) - run.width * size]);
}

function shown(
  { font, glyphs, text, rightToLeft }: Run,
  { size, spacing = 0 }: Mark,
  embedded: EmbeddedFont,
): string {
  let [operators, pen, rise] = ['[', 0, 0];
  for (const { glyph, x, y } of glyphs) {
    if (y !== rise) operators += `] TJ ${figure((rise = y) * size)} Ts [`;
    const kern = figure((pen - x) * 1000);
    operators += `${Math.abs(kern) > 0.01 ? kern : ''}<${hex(embedded.codeOf(glyph))}>`;
    pen = x + glyph.advanceWidth / font.unitsPerEm + spacing;
  }
  operators = `${operators.replaceAll('><', '')}] TJ${rise ? ' 0 Ts' : ''}`;
  // Some scripts reorder their letters, and some fonts have one glyph for two characters.
  const spelled = glyphs.map(({ glyph }) => String.fromCodePoint(...glyph.codePoints)).join('');
  return rightToLeft || spelled === text
    ? operators
    : `/Span << /ActualText <feff${utf16Hex(text)}> >> BDC ${operators} EMC`;
}

/** `first` is the number of the first of them in the file. */
export function paintPages(
  pages: readonly SetPage[],
  { width, height }: Paper,
  userUnit: Value,
  into: NewFile,
  first: number,
): void {
  const { context } = into;
  const geometry: PageGeometry = { box: [0, 0, width, height], rotation: 0 };
  const fonts = new Map<Font, { key: string; embedded: EmbeddedFont }>();
  const resources = context.nextRef();
  const painted = (mark: Mark): string[] =>
    runsOf(mark).map(([run, x]) => {
      const font = fonts.get(run.font) ?? {
        key: `F${fonts.size + 1}`,
        embedded: new EmbeddedFont(run.font, context),
      };
      fonts.set(run.font, font);
      const state = `/${font.key} ${figure(mark.size)} Tf ${figure((mark.spacing ?? 0) * mark.size)} Tc`;
      return `BT ${state} ${figure(x)} ${figure(height - mark.baseline)} Td ${shown(run, mark, font.embedded)} ET`;
    });
  pages.forEach(({ marks, links }, index) => {
    const annotations = links.map(({ box, target }) =>
      context.register(linkAnnotation(toUserSpace(geometry, box), into.write(target))),
    );
    into.setPage(
      first + index,
      dict({
        MediaBox: array(geometry.box.map(number)),
        UserUnit: userUnit,
        Resources: resources,
        Contents: context.register(context.flateStream(marks.flatMap(painted).join('\n'))),
        Annots: array(annotations),
        Tabs: name('R'),
      }),
    );
  });
  for (const { embedded } of fonts.values()) embedded.write();
  const table = Object.fromEntries([...fonts.values()].map(({ key, embedded }) => [key, embedded.ref]));
  context.assign(resources, dict({ Font: dict(table) }));
}

export function sheetOf({ marks }: SetPage, paper: Paper): Sheet {
  const outlines = marks.flatMap((mark) =>
    runsOf(mark).flatMap(([{ font, glyphs }, start]) => {
      const { size, baseline } = mark;
      const scale = size / font.unitsPerEm;
      return glyphs.map(({ glyph, x, y }) =>
        glyph.path.transform(scale, 0, 0, -scale, start + x * size, baseline - y * size).toSVG(),
      );
    }),
  );
  return { ...paper, ink: outlines.join('') };
}
