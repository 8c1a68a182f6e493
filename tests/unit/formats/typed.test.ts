import { describe, expect, test } from 'vitest';
import { flatten } from '../../../shared/outline/model';
import { imported, summary } from './helpers';

/** Each item as "--Title@page", with a question mark if it is doubted. */
function shape(text, options) {
  const { outline } = imported(text.replaceAll(' / ', '\n'), options);
  const doubts = flatten(outline).map(({ item }) => (item.doubt ? '?' : ''));
  return summary(outline)
    .map(([depth, title, page], index) => `${'-'.repeat(depth)}${title}@${page ?? ''}${doubts[index]}`)
    .join(' / ');
}
const reads = (cases) => test.each(cases)('%j', (text, wanted) => expect(shape(text)).toBe(wanted));

describe('offset lines', () => {
  reads([
    ['Map,3 / d=8 / Ebb,1 / \tLow,4 / d=10 / Flow,11', 'Map@3 / Ebb@9 / -Low@12 / Flow@21'],
    ['+10 / Ebb 1 / -2 / Flow 30', 'Ebb@11 / Flow@28'],
    ['D = -1 / Ebb, 5 / offset: 3 / Flow, 9', 'Ebb@4 / Flow@12'],
    ['d=8 / Cover,-7 / Map,0 / Ebb,1', 'Cover@1 / Map@8 / Ebb@9'],
    ['＃版本=0.3.3 / #标题=海 / #首页页码=9 / 封面\t\t-7 / 海\t\t1 / \t潮\t\t3', '封面@1 / 海@9 / -潮@11'],
    ['#版本=0.3.3 / #缩进标记=. / 海\t\t0 / .潮\t\t3 / ..汐\t\t4', '海@ / -潮@3 / --汐@4'],
    ['#1 / +"Ebb"|2 / #4 / ++"Low"|2', 'Ebb@3 / -Low@6'],
    ['title,page / d=2 / "Ebb, flow",1', 'Ebb, flow@3'],
    ['d=8,3 / E=mc2,4 / Shift: 9', 'd=8@3 / E=mc2@4 / Shift@9'],
  ]);

  test('replace the offset that the user gives', () => {
    expect(shape('Ebb 1 / Flow 5', { offset: 8 })).toBe('Ebb@9 / Flow@13');
    expect(shape('Map 1 / d=8 / Ebb 1', { offset: 2 })).toBe('Map@3 / Ebb@9');
    expect(shape('[[1, "Ebb", 2]]', { offset: 2 })).toBe('Ebb@4');
    expect(imported('d=8\nEbb 1', { offset: 2 }).doubt).toMatch(/offset of 2 was not used/);
    expect(() => imported('Ebb 1', { offset: 1.5 })).toThrow(/whole number/);
  });

  test('fix the pages of printed numbers', () => {
    expect(imported('d=8\nPreface,iv\nEbb,1').entries).toEqual([
      { title: 'Preface', label: 'iv', depth: null },
      { title: 'Ebb', label: '1', depth: null, page: 9 },
    ]);
  });
});

describe('other lines that are no items', () => {
  reads([
    ['# typed in May / // second printing / author=Nobody / Ebb,3 / ----- / Flow,4', 'Ebb@3 / Flow@4'],
    ['Contents / Ebb .... 3 / Flow .... 4', 'Ebb@3 / Flow@4'],
    ['Title,Page / Ebb, low,3 / Flow,4', 'Ebb, low@3 / Flow@4'],
    ['Here it is: / ``` / Ebb 3 / ``` / Anything else?', 'Ebb@3'],
  ]);
});

describe('page numbers', () => {
  reads([
    ['Ebb :: 3 / Flow: 4 / Sand | 5 / Salt：６ / Reef -> 7', 'Ebb@3 / Flow@4 / Sand@5 / Salt@6 / Reef@7'],
    ['Ebb:3 / Notes: low:4', 'Ebb@3 / Notes: low@4'],
    ['Ebb-3 / Flow-9 / Apollo 11-12', 'Ebb@3 / Flow@9 / Apollo 11@12'],
    ['Ebb - 3 / Flow (p. 4) / 潮汐 第5页 / 月亮【6】', 'Ebb@3 / Flow@4 / 潮汐@5 / 月亮@6'],
    ['Ebb 3-8 / Flow 9–14 / Sand .... 15 - 20', 'Ebb@3 / Flow@9 / Sand@15'],
    ['Ebb .... 3 / Flow .... 1 2 / Sand\t1 5', 'Ebb@3 / Flow@12 / Sand@15'],
    ['Ebb 8 / Flow 1 2 / Sand 15', 'Ebb@8 / Flow@12? / Sand@15'],
    ['Ebb 1 / Apollo 1 2 / Sand 15', 'Ebb@1 / Apollo 1@2 / Sand@15'],
    ['入门1 / 使用Git5 / Python36 / 小结8', '入门@1 / 使用Git@5 / Python3@6? / 小结@8'],
    [
      '序 / 自序 / 前言 / 致读者 / 海2 / 潮14 / 结语45',
      '序@ / 自序@ / 前言@ / 致读者@ / 海@2 / 潮@14 / 结语@45',
    ],
    ['Ebb / 3 / Apollo 11 / 9', 'Ebb@3 / Apollo 11@9'],
    ['Ebb, low,3 / Sand, salt, sun,4 / 1,2,3 go,5', 'Ebb, low@3 / Sand, salt, sun@4 / 1,2,3 go@5'],
    ['"Free" will,3 / "Ebb",4 / And so on...,5 / Sun,6', '"Free" will@3 / "Ebb"@4 / And so on...@5 / Sun@6'],
    ['Ebb,3 / Flow.5 / Sand 7 / Salt,9 / Sun,9', 'Ebb@3 / Flow@5? / Sand@7 / Salt@9 / Sun@9'],
    ['Index,40 / Ebb,3', 'Index@40 / Ebb@3'],
  ]);

  test('are labels where the pages count by chapter', () => {
    const { entries } = imported('Ebb .... 1-1\nLow .... 1-4\nFlow .... 2-1\nHigh .... 2-3');
    expect(entries.map(({ label }) => label)).toEqual(['1-1', '1-4', '2-1', '2-3']);
  });
});

describe('numbers that are no pages', () => {
  reads([
    ['Part 1 / \tEbb 3 / Part 2 / \tFlow 9', 'Part 1@ / -Ebb@3 / Part 2@ / -Flow@9'],
    ['Day 1 / \tEbb 1 / Day 2 / \tFlow 9', 'Day 1@ / -Ebb@1 / Day 2@ / -Flow@9'],
    [
      'Ebb 3 / The flood of 1953 / \tDikes 9 / Appendix 40',
      'Ebb@3 / The flood of 1953@ / -Dikes@9 / Appendix@40',
    ],
    ['Ebb .... 3 / Route 50 / \tFlow .... 9', 'Ebb@3 / Route 50@? / -Flow@9'],
    ['Ebb 3 / Route 50 / Flow 9 / Sand 10', 'Ebb@3 / Route@50? / Flow@9 / Sand@10'],
  ]);
});

test.each([
  ['Foreword vii\nPreface ix\nEbb 1', ['Foreword|vii', 'Preface|ix', 'Ebb|1']],
  ['1 Ebb\n1.2 Low\n4 Flow', ['1 Ebb|', '1.2 Low|', '4 Flow|']],
])('a few lines are enough: %j', (text, wanted) =>
  expect(imported(text).entries.map(({ title, label }) => `${title}|${label ?? ''}`)).toEqual(wanted),
);

describe('levels', () => {
  reads([
    ['Ebb 3 / - Low 4 / -- Lowest 5 / Flow 9', 'Ebb@3 / -Low@4 / --Lowest@5 / Flow@9'],
    ['Ebb,3 / \t*Low,4 / \t *High,5 /  Flow,9', 'Ebb@3 / -*Low@4 / -*High@5 / Flow@9'],
    ['1 Ebb,3 / 1.1 Low,4 / 2 Flow,9', '1 Ebb@3 / -1.1 Low@4 / 2 Flow@9'],
    [
      '第一章 港口 1 / 第一节 码头 2 / 一、石码头 3 / （一）选址 3 / 第二章 潮汐 12',
      '第一章 港口@1 / -第一节 码头@2 / --一、石码头@3 / ---（一）选址@3 / 第二章 潮汐@12',
    ],
    [
      'Part One / Chapter 1 Soups 3 / Part Two / Chapter 2 Cakes 25',
      'Part One@ / -Chapter 1 Soups@3 / Part Two@ / -Chapter 2 Cakes@25',
    ],
  ]);
});

describe('sections that close another', () => {
  reads([
    [
      '1 Ebb 1 / 1.1 Low 2 / 1.1.1 Lowest 3 / Summary 7 / Exercises 8 / 2 Flow 9 / 2.1 High 9 / Exercises 15 / Index 20',
      '1 Ebb@1 / -1.1 Low@2 / --1.1.1 Lowest@3 / -Summary@7 / -Exercises@8 / 2 Flow@9 / -2.1 High@9 / -Exercises@15 / Index@20',
    ],
    [
      '第一章 潮 1 / 第一节 涨 1 / 一、月 2 / 习题1-1 3 / 第二节 落 4 / 习题1-2 5 / 总习题一 6 / 第二章 港 7',
      '第一章 潮@1 / -第一节 涨@1 / --一、月@2 / --习题1-1@3 / -第二节 落@4 / --习题1-2@5 / -总习题一@6 / 第二章 港@7',
    ],
    [
      'Part I Sea 1 / 1 Ebb 2 / 1.1 Low 2 / Log book 4 / Part II Land 5 / 2 Sand 6 / Log book 8',
      'Part I Sea@1 / -1 Ebb@2 / --1.1 Low@2 / --Log book@4 / Part II Land@5 / -2 Sand@6 / --Log book@8',
    ],
    ['Summary 1 / 1 Ebb 2 / 2 Flow 5', 'Summary@1 / 1 Ebb@2 / 2 Flow@5'],
    ['1 Ebb 2 / 2 Flow 5 / 3 Sand 7 / Summary 9', '1 Ebb@2 / 2 Flow@5 / 3 Sand@7 / Summary@9'],
    ['1 Ebb/2 / 1.1 Low/3 / 习题/4 / 2 Flow/5', '1 Ebb@2 / -1.1 Low@3 / -习题@4 / 2 Flow@5'],
    ['Ebb,3 / \tLow,4,, / Flow,9,', 'Ebb@3 / -Low@4 / Flow@9'],
  ]);
});

describe('wrapped titles', () => {
  reads([
    ['1 Ebb .... 3 / 2 How tides were / measured .... 9', '1 Ebb@3 / 2 How tides were measured@9'],
    [
      'Ebb 3 / A History of / Northern Tides and / Their Meas- / urement 9',
      'Ebb@3 / A History of Northern Tides and Their Measurement@9',
    ],
    [
      '1 Ebb 3 / 2 Northern Tides /    Measured 9 / 3 Sand 12',
      '1 Ebb@3 / 2 Northern Tides Measured@9? / 3 Sand@12',
    ],
    ['functions / \tprintf 3 / \tscanf 4', 'functions@ / -printf@3 / -scanf@4'],
    ['Tides of\t- / \tnorth 3', 'Tides of@ / -north@3'],
  ]);
});

test.each([
  ['Cover -4 / Ebb 1', /^Line 1: there is no page -4; a negative number/],
  ['海1 / 封面-4 / 潮5', /^Line 2: there is no page -4/],
  ['d=2 / Cover,-4', /^Line 2: there is no page -2 \(-4 with the offset of 2\)/],
  ['d=50 / Ebb,11', /^Line 2: page 61 \(11 with the offset of 50\) is beyond/],
  ['海1 / 潮5 / 结语450', /^Line 3: page 450 is beyond/],
  ['d=eight / Ebb,1', /^Line 1: the offset "eight"/],
  ['Ebb,1 / x=8 / Flow,2', /^Line 2: "x=8" is a setting/],
  ['8 / Ebb 1', /^Line 1: the number "8" belongs to no title/],
  ['Ebb,1 / # Later / Flow,2', /^Line 2: "# Later" may be a comment/],
  ['Ebb,1 / Flow,l2 / Sand,14', /^Line 2: "l2" stands where the page would/],
  ['Ebb .... 1 Flow .... 9', /^Line 1: the line seems to hold two entries/],
  ['Ebb 3 bold / Flow 9 plain', /^Line 1: no page can be read from "Ebb 3 bold"/],
  ['3 Ebb / 9 Flow / 15 Sand', /^Line 1: the page numbers seem to stand before/],
  ['<?xml version="1.0"?> / <ncx> / <navPoint playOrder="1"/> / </ncx>', /looks like XML/],
  ['<!DOCTYPE html> / <li><a href="#a">Ebb 3</a></li>', /looks like HTML/],
  ['- title: Ebb /   page: 3 / - title: Flow /   page: 9', /looks like YAML/],
  ['[[bookmarks]] / name = "Ebb" / page = 3', /looks like TOML/],
  ['\\contentsline {chapter}{Ebb}{3} / \\contentsline {chapter}{Flow}{9}', /looks like LaTeX/],
  ['import fitz; / def main(): /     doc.set_toc(toc)', /looks like program code/],
  ['{\\rtf1 Ebb 3}', /looks like RTF/],
])('%j is refused', (text, message) => expect(() => shape(text)).toThrow(message));

test('titles that look like syntax come back from an export', () => {
  const titles = ['d=8', '# 3', '- note', '+10', '#首页页码=9', '<a>', 'Contents', 'title: x', '12'];
  for (const options of [{}, { format: 'text' }]) {
    const { outline } = imported(titles.map((title) => `${title}\t3\n`).join(''), options);
    expect(summary(outline)).toEqual(titles.map((title) => [0, title, 3]));
  }
});
