// The information file of PDF Patcher (PDF 补丁丁), version 0.3.3.
import { type Color, fieldsOf, type Item } from '../outline/model';
import {
  destinationOf,
  FIT_OPERANDS,
  FIT_TYPES,
  type FitType,
  type Operand,
  pageTarget,
  type Target,
  type View,
} from '../outline/target';
import { pageViewOf } from '../outline/views';
import { type FileRow, type Format, refuse, toLines } from './format';
import { quoted, readChannel, readColor, readInteger, readNumber, rounded } from './values';
import {
  type Attributes,
  childrenOf,
  itemsBelow,
  readXml,
  rootName,
  writeElements,
  XML_DECLARATION,
} from './xml';

const ROOT = 'PDF信息';
const FITS: Record<FitType, string> = {
  XYZ: '坐标缩放',
  Fit: '适合页面',
  FitH: '适合页宽',
  FitV: '适合页高',
  FitR: '适合区域',
  FitB: '适合窗口',
  FitBH: '适合窗口宽度',
  FitBV: '适合窗口高度',
};
const OPERANDS: Record<Operand, string> = { left: '左', bottom: '下', right: '右', top: '上', zoom: '比例' };
const ACTIONS = {
  page: '转到页面',
  remote: '打开外部PDF文档',
  launch: '启动程序',
  uri: '打开网址',
  script: '执行脚本',
};
const POINTS_PER_UNIT = new Map(Object.entries({ 点: 1, 英寸: 72, 厘米: 72 / 2.54, 毫米: 7.2 / 2.54 }));
/** By the bits of a PDF item's flags: 1 is italic and 2 is bold. */
const STYLES = ['常规', '斜体', '粗体', '粗斜体'];
const [YES, UNCHANGED] = ['是', '保持不变'];

type Fields = Record<string, string | undefined>;

function readView(fields: Fields, unit: number, place: string): View {
  const name = fields.显示方式 || (fields.上 || fields.左 ? FITS.XYZ : FITS.Fit);
  const fit =
    FIT_TYPES.find((type) => FITS[type] === name) ?? refuse(place, `${quoted(name)} is not a type of view`);
  const view: View = { fit };
  for (const operand of FIT_OPERANDS[fit]) {
    const value = fields[OPERANDS[operand]];
    if (!value || value === UNCHANGED) continue;
    const number = readNumber(value, 'coordinate', place);
    view[operand] = operand === 'zoom' ? (number > 0 ? number : null) : rounded(number * unit);
  }
  return view;
}

function readTarget(fields: Fields, unit: number, place: string): Target | undefined {
  const { 动作: action, 页码: number, 路径: path = '', 命名位置: name = fields.PDF名称 } = fields;
  const page = number ? readInteger(number, 'page', place) : 0;
  const destination = page === 0 ? undefined : pageTarget(page, readView(fields, unit, place));
  switch (action || ACTIONS.page) {
    case ACTIONS.page:
      return name && !destination ? { kind: 'named', name } : destination;
    case ACTIONS.remote:
      return {
        ...(name ? { name } : destination),
        kind: 'remote',
        file: path,
        ...(fields.新窗口 === YES && { newWindow: true }),
      };
    case ACTIONS.launch:
      return { kind: 'launch', file: path };
    case ACTIONS.uri:
      return { kind: 'uri', uri: path };
    case ACTIONS.script:
      return { kind: 'script', script: fields.脚本内容 ?? '' };
    default:
      return undefined;
  }
}

function colorOf(
  { 颜色: name, 红: red, 绿: green, 蓝: blue, 灰度: gray }: Fields,
  place: string,
): Color | undefined {
  if (name) return name === '透明' ? undefined : readColor(name, place);
  const channel = (text = gray): number => (text ? readChannel(text, place) : 0);
  return [channel(red), channel(green), channel(blue)];
}

/** 首页页码 is the physical page that the numbers below it call 1. */
function offsetOf({ 首页页码: first }: Fields, place: string): number | undefined {
  return first ? readInteger(first, 'first page', place) - 1 : undefined;
}

function targetAttributes(target: Target | undefined): Attributes {
  if (target?.kind === 'uri') return { 动作: ACTIONS.uri, 路径: target.uri };
  if (target?.kind === 'launch') return { 动作: ACTIONS.launch, 路径: target.file };
  if (target?.kind === 'script') return { 动作: ACTIONS.script, 脚本内容: target.script };
  const view = pageViewOf(target);
  const place = view && {
    页码: view.page,
    显示方式: FITS[view.fit],
    ...Object.fromEntries(
      FIT_OPERANDS[view.fit].map((operand) => [OPERANDS[operand], view[operand] ?? UNCHANGED]),
    ),
  };
  if (target?.kind === 'remote')
    return {
      动作: ACTIONS.remote,
      路径: target.file,
      命名位置: target.name,
      新窗口: target.newWindow && YES,
      ...place,
    };
  return destinationOf(target) ? { 动作: ACTIONS.page, ...place } : {};
}

function attributesOf({ title, target, open, bold, italic, color }: Item): Attributes {
  const [red, green, blue] = color?.map(rounded) ?? [];
  const style = (bold ? 2 : 0) + (italic ? 1 : 0);
  return {
    文本: title,
    默认打开: open && YES,
    样式: style > 0 && STYLES[style],
    红: red,
    绿: green,
    蓝: blue,
    ...targetAttributes(target),
  };
}

export const pdfpatcher: Format = {
  extension: 'xml',
  recognises: (source) => rootName(source) === ROOT,

  read(source) {
    const parts = new Map(childrenOf(readXml(source, ROOT)).map((element) => [element.name, element]));
    const unit = POINTS_PER_UNIT.get(parts.get('度量单位')?.attributes.单位 ?? '') ?? 1;
    const bookmarks = parts.get('文档书签');
    const offsets = [offsetOf(bookmarks?.attributes ?? {}, 'The file')];
    const rows = itemsBelow(bookmarks, '书签', source).map(
      ({ element: { attributes }, depth, place }): FileRow => {
        const style = Math.max(0, STYLES.indexOf(attributes.样式 ?? ''));
        const offset = (offsets[depth + 1] = offsetOf(attributes, place) ?? offsets[depth]);
        const fields = fieldsOf({
          title: attributes.文本 ?? '',
          target: readTarget(attributes, unit, place),
          open: attributes.默认打开 === YES,
          bold: style >= 2,
          italic: style % 2 === 1,
          color: colorOf(attributes, place),
        });
        return { ...fields, depth, place, offset };
      },
    );
    return { rows };
  },

  write: (outline) =>
    toLines([
      XML_DECLARATION,
      `<${ROOT} 程序名称="Dogear" 程序版本="0.3.3">`,
      '\t<度量单位 单位="点" />',
      '\t<文档书签>',
      ...writeElements(outline, '书签', attributesOf),
      '\t</文档书签>',
      `</${ROOT}>`,
    ]),
};
