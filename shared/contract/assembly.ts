import * as z from 'zod';
import { type ContentsPageSettings, type JoinSettings, TITLE_SOURCES } from '../assembly';
import type { Content } from '../document';
import { contentSchema } from './schemas';

/** An open document as it has been edited. */
interface Edited {
  document: string;
  content: Content;
}

/** `items` counts them in reading order, from 0. */
export type Cuts = { level: number } | { items: readonly number[] };

/** Files are named by their ids. */
export type AssemblyOrder = { decrypt?: boolean } & (
  | ({ kind: 'split'; cuts: Cuts } & Edited)
  | ({ kind: 'contents'; font?: string } & Edited & ContentsPageSettings)
  | ({ kind: 'join'; files: readonly { file: string; password?: string }[] } & JoinSettings)
);

export interface Assembled {
  /** Of the file or the folder that was written, or of the download. */
  name: string;
  /** The browser host's address that serves it once. */
  download?: string;
}

const positive = z.int().min(1);
const common = z.object({ decrypt: z.boolean().optional() });
const edited = common.extend({ document: z.string(), content: contentSchema });

export const orderSchema = z.discriminatedUnion('kind', [
  edited.extend({
    kind: z.literal('split'),
    cuts: z.union([z.object({ level: positive }), z.object({ items: z.array(z.int().min(0)) })]),
  }),
  edited.extend({
    kind: z.literal('contents'),
    font: z.string().optional(),
    depth: positive.optional(),
    before: positive.optional(),
    title: z.string().optional(),
  }),
  common.extend({
    kind: z.literal('join'),
    files: z.array(z.object({ file: z.string(), password: z.string().optional() })),
    titles: z.enum(TITLE_SOURCES).optional(),
    flat: z.boolean().optional(),
  }),
]) satisfies z.ZodType<AssemblyOrder>;
