// Exercises and summaries have no number, and in plain text no indent either. They belong to what they close.
import { groupBy } from '../statistics';
import { keyOf } from '../text';
import type { Rankable } from './nesting';

const WORDS = new Set(
  `exercise, exercises, problems, questions, review questions, review exercises, summary, chapter summary, chapter review,
  key terms, chapter notes, bibliographic notes, Aufgaben, Übungen, Übungsaufgaben, Zusammenfassung, exercices, résumé,
  ejercicios, problemas, resumen, exercícios, esercizi, упражнения, задачи, контрольные вопросы, 习题, 習題, 总习题,
  本章习题, 课后习题, 练习, 練習, 练习题, 思考题, 复习题, 复习思考题, 思考与练习, 小结, 小結, 本章小结, 演習問題, 練習問題, 章末問題,
  まとめ, 연습문제, 요약`
    .split(',')
    .map(keyOf),
);
const OWN_NUMBER = /[\d一二三四五六七八九十]+$/;

const isOpener = ({ number, heads }: Rankable): boolean => number !== null || heads;
const kindOf = ({ title }: Rankable): string => keyOf(title).replace(OWN_NUMBER, '');

/** Those that are named as such, and those whose title comes again and again. */
function closersOf(entries: readonly Rankable[]): Set<Rankable> {
  const body = entries.slice(Math.max(0, entries.findIndex(isOpener)));
  const titles = groupBy(body, ({ title }) => keyOf(title));
  const end = body.findLastIndex(isOpener);
  const isHabit =
    body.slice(0, end).some((entry) => WORDS.has(kindOf(entry))) || (body[end]?.number?.path.length ?? 0) > 1;
  const closes = (entry: Rankable, index: number): boolean => {
    const next = body[index + 1]?.number;
    const opensList = next?.path.length === 1 && !next.division && next.readings[0]?.value === 1;
    const recurs = Number(titles.get(keyOf(entry.title))?.length) > 1;
    // One that only follows the last chapter may close the whole book.
    const isNamed = WORDS.has(kindOf(entry)) && (index < end || isHabit);
    return !isOpener(entry) && !opensList && (recurs || isNamed);
  };
  return new Set(entries.some(({ number }) => number) ? body.filter(closes) : []);
}

/** The depths of the entries. `nest` gives those of the ones that close nothing. */
export function withClosingSections(
  entries: readonly Rankable[],
  nest: (entries: readonly Rankable[]) => number[],
): number[] {
  const closers = closersOf(entries);
  const others = entries.filter((entry) => !closers.has(entry));
  const depths = new Map(nest(others).map((depth, index) => [others[index], depth]));
  const depthOf = (entry: Rankable | undefined): number => depths.get(entry) ?? 0;
  /** How far below its chapter each kind has been seen: some books have exercises for each section. */
  const habits = new Map<string, number>();
  const open: Rankable[] = [];
  let run: Rankable[] = [];

  function placeRun(nextDepth: number): void {
    const below = open.findIndex(({ number }) => number?.division !== 'part');
    const chapter = below < 0 ? open.length - 1 : below;
    const last = run.findLastIndex((entry) => closers.has(entry));
    let least = 0;
    for (const entry of run.slice(0, last + 1).reverse()) {
      if (closers.has(entry)) {
        const habit = Math.max(nextDepth - chapter, habits.get(kindOf(entry)) ?? 0);
        if (nextDepth < open.length) habits.set(kindOf(entry), habit);
        least = Math.min(chapter + habit + 1, open.length);
      }
      depths.set(entry, Math.max(depthOf(entry), least));
    }
    run = [];
  }

  for (const entry of entries) {
    if (!isOpener(entry)) run.push(entry);
    else {
      placeRun(depthOf(entry));
      open.splice(depthOf(entry), Infinity, entry);
    }
  }
  placeRun(0);
  return entries.map(depthOf);
}
