import * as z from 'zod';
import {
  type ContentsPageSettings,
  type JoinSettings,
  type Stretch,
  TITLE_SOURCES,
} from '../../shared/assembly';
import { validate } from '../../shared/contract/schemas';
import type { JobControl } from '../../shared/progress';
import type { Input } from '../assembly/input';
import type { Plan } from '../assembly/plan';
import { checkFileSize, readSnapshot } from '../documents/disk';
import { toPath } from './paths';

type Source = string | URL | Uint8Array;

/** A path or bytes, alone or with a password of its own and the name that messages and a join call it by. */
export type AssemblyInput = Source | { file: Source; password?: string; name?: string };

export interface AssemblyOptions extends JobControl {
  password?: string;
  /** Leaves the output of an encrypted input unencrypted. */
  decrypt?: boolean;
  /** Writes nothing, and tells what it would. */
  dryRun?: boolean;
  /** Called before anything is written, for each thing that cannot carry over. */
  onWarning?: (warning: string) => void;
}

export interface SplitOptions extends AssemblyOptions {
  /** 1 by default. */
  level?: number;
  /** Only these items, by their places in `outline.walk()` from 0, in place of a level. */
  items?: readonly number[];
  /** Replaces files of the same names. Without it, those make it fail with the code `exists`. */
  force?: boolean;
}

export type JoinOptions = AssemblyOptions & JoinSettings;

export interface ContentsPageOptions extends AssemblyOptions, ContentsPageSettings {
  /** A TrueType or OpenType file. By default, a font of the system that has the characters. */
  font?: string | URL;
}

const positive = z.int().min(1).optional();
const optionsSchema = z.object({
  level: positive,
  depth: z.union([positive, z.literal(Infinity)]),
  before: positive,
  items: z.array(z.int().min(0)).optional(),
  title: z.string().optional(),
  titles: z.enum(TITLE_SOURCES).optional(),
});

async function read(input: AssemblyInput, options: AssemblyOptions): Promise<Input & { path?: string }> {
  validate(optionsSchema, options, 'Wrong setting');
  options.signal?.throwIfAborted();
  const {
    file,
    password = options.password,
    name,
  } = typeof input === 'object' && 'file' in input ? input : { file: input };
  if (file instanceof Uint8Array) {
    const called = name ?? 'the given data';
    checkFileSize(file.length, called);
    // A copy, since the caller may reuse the memory.
    return { bytes: new Uint8Array(file), name: called, password };
  }
  const path = toPath(file);
  return { bytes: (await readSnapshot(path, path)).bytes, name: name ?? path, password, path };
}

/** Says what cannot carry over, and then writes. */
async function carryOut(
  plan: Plan,
  inputs: readonly { path?: string }[],
  how: 'writeFile' | 'writeFolder',
  output: string | URL,
  options: AssemblyOptions,
): Promise<string[]> {
  for (const warning of plan.warnings) options.onWarning?.(warning);
  const writing = { ...options, inputs: inputs.flatMap(({ path }) => path ?? []) };
  if (!options.dryRun) await (await import('../assembly/write'))[how](plan, toPath(output), writing);
  return plan.warnings;
}

/** Writes a file for each chapter into the folder. */
export async function splitPdf(
  input: AssemblyInput,
  folder: string | URL,
  options: SplitOptions = {},
): Promise<{ parts: (Stretch & { name: string })[]; warnings: string[] }> {
  const { level = 1, items } = options;
  const [source, { planSplit }] = await Promise.all([read(input, options), import('../assembly/split')]);
  const plan = await planSplit(source, items ? { items } : { level }, options);
  const parts = plan.stretches.map(({ name = '', ...stretch }) => ({ name, ...stretch }));
  return { parts, warnings: await carryOut(plan, [source], 'writeFolder', folder, options) };
}

/** Writes the inputs as one file. `parts` tells where each of them is in it. */
export async function joinPdfs(
  inputs: readonly AssemblyInput[],
  output: string | URL,
  options: JoinOptions = {},
): Promise<{ parts: Stretch[]; warnings: string[] }> {
  const sources = [];
  for (const input of inputs) sources.push(await read(input, options));
  const plan = await (await import('../assembly/join')).planJoin(sources, options);
  return { parts: plan.stretches, warnings: await carryOut(plan, sources, 'writeFile', output, options) };
}

/** Writes a copy with the outline printed as contents pages. `pageCount` is the number of those. */
export async function addContentsPage(
  input: AssemblyInput,
  output: string | URL,
  options: ContentsPageOptions = {},
): Promise<{ pageCount: number; warnings: string[] }> {
  const [source, { planContents }] = await Promise.all([
    read(input, options),
    import('../assembly/contents'),
  ]);
  const plan = await planContents(source, { ...options, font: options.font && toPath(options.font) });
  const pageCount = plan.stretches.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  return { pageCount, warnings: await carryOut(plan, [source], 'writeFile', output, options) };
}
