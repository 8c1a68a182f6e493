import { expect, test } from 'vitest';
import { faceOf } from '../../../electron/pdf/text/characters';
import { withOwnStyle } from '../../../electron/pdf/text/font-program';

/** A TrueType program that has only its "head" table. */
function programWith(macStyle: number) {
  const program = Buffer.alloc(28 + 54);
  program.writeUInt32BE(0x00010000, 0);
  program.writeUInt16BE(1, 4);
  program.write('head', 12, 'latin1');
  program.writeUInt32BE(28, 20);
  program.writeUInt16BE(macStyle, 28 + 44);
  return program;
}

const styleOf = (name: string, program?: Buffer) => {
  const { bold, italic } = withOwnStyle(faceOf(name, 0), () => program);
  return `${bold ? 'bold' : 'regular'}${italic ? ' italic' : ''}`;
};

test('the program of a numbered font tells its style', () => {
  expect([0, 1, 2, 3].map((style) => styleOf('CIDFont+F1', programWith(style)))).toEqual([
    'regular',
    'bold',
    'regular italic',
    'bold italic',
  ]);
});

test('a font with a name is taken at its word', () => {
  expect(styleOf('Garamond', programWith(1))).toBe('regular');
  expect(styleOf('AdvOTb83ee1dd.BI')).toBe('bold italic');
  expect(styleOf('FranklinGothic-Dm')).toBe('bold');
});

test('a program that is cut short anywhere tells nothing', () => {
  for (let length = 0; length < 28 + 46; length++)
    expect(styleOf('F1', programWith(1).subarray(0, length))).toBe('regular');
});
