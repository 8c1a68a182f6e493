// Printer drivers number their fonts, so that only the embedded program tells which are bold or italic.
import type { Face } from './characters';

const NUMBERED = /^(?:CIDFont\+)?(?:F|T|TT|MSTT|Font)[\dA-Fa-f_]+(?:[ot]\w+)?$/;

// The OpenType specification: "Table Directory" and "head".
const VERSIONS = [0x00010000, 0x74727565, 0x4f54544f];
const DIRECTORY = { count: 4, start: 12, entry: 16, offset: 8 };
const MAC_STYLE = { offset: 44, bold: 1, italic: 2 };

function macStyleOf(program: Buffer): number {
  if (program.length < DIRECTORY.start || !VERSIONS.includes(program.readUInt32BE(0))) return 0;
  const end = Math.min(
    program.length,
    DIRECTORY.start + DIRECTORY.entry * program.readUInt16BE(DIRECTORY.count),
  );
  for (let entry = DIRECTORY.start; entry + DIRECTORY.entry <= end; entry += DIRECTORY.entry) {
    if (program.toString('latin1', entry, entry + 4) !== 'head') continue;
    const at = program.readUInt32BE(entry + DIRECTORY.offset) + MAC_STYLE.offset;
    return at + 2 <= program.length ? program.readUInt16BE(at) : 0;
  }
  return 0;
}

/** `readProgram` is called only for a font whose name says nothing. */
export function withOwnStyle(face: Face, readProgram: () => Buffer | undefined): Face {
  const program = NUMBERED.test(face.font) ? readProgram() : undefined;
  const style = program ? macStyleOf(program) : 0;
  return {
    font: face.font,
    bold: face.bold || (style & MAC_STYLE.bold) !== 0,
    italic: face.italic || (style & MAC_STYLE.italic) !== 0,
  };
}
