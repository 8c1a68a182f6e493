/** The operands of each fit type, in the order of ISO 32000-2, table 149. */
export const FIT_OPERANDS = {
  XYZ: ['left', 'top', 'zoom'],
  Fit: [],
  FitH: ['top'],
  FitV: ['left'],
  FitR: ['left', 'bottom', 'right', 'top'],
  FitB: [],
  FitBH: ['top'],
  FitBV: ['left'],
} as const;

export type FitType = keyof typeof FIT_OPERANDS;
export type Operand = (typeof FIT_OPERANDS)[FitType][number];
export const FIT_TYPES = Object.keys(FIT_OPERANDS) as FitType[];

/** How a page is shown. A null or absent operand keeps what the reader has; zoom 1 is 100%. */
export type View = { fit: FitType } & { [operand in Operand]?: number | null };

/** A physical page, counted from 1, and how to show it. */
export type Destination = { page: number } & View;

export type PageTarget = { kind: 'page' } & Destination;
/** The destination fields say where the name leads, and are absent when the document lacks the name. */
export type NamedTarget = { kind: 'named'; name: string } & Partial<Destination>;
/** A name or a page in another PDF. */
export type RemoteTarget = {
  kind: 'remote';
  file: string;
  name?: string;
  newWindow?: boolean;
} & Partial<Destination>;

export type Target =
  | PageTarget
  | NamedTarget
  | RemoteTarget
  | { kind: 'uri'; uri: string }
  /** A named action such as NextPage. */
  | { kind: 'action'; name: string }
  | { kind: 'launch'; file: string }
  | { kind: 'script'; script: string }
  /** An action that Dogear only keeps, such as SetOCGState. */
  | { kind: 'other'; action: string }
  /** A destination that leads to no page of the document. */
  | { kind: 'dead' };

/** The view with exactly the operands of its fit type. */
export function viewOf(source: View): View {
  const view: View = { fit: source.fit };
  for (const operand of FIT_OPERANDS[source.fit]) view[operand] = source[operand] ?? null;
  return view;
}

/** Where in this document a target leads, if it does. */
export function destinationOf(target: Target | undefined): Destination | null {
  if (target?.kind !== 'page' && target?.kind !== 'named') return null;
  const { page, fit = 'Fit' } = target;
  return page === undefined ? null : { page, ...viewOf({ ...target, fit }) };
}

export function pageOf(target: Target | undefined): number | null {
  return target?.kind === 'page' || target?.kind === 'named' ? (target.page ?? null) : null;
}

export function pageTarget(page: number, view: View = { fit: 'Fit' }): PageTarget {
  return { kind: 'page', page, ...viewOf(view) };
}
