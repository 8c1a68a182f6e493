// Made-up titles and sentences, worded as those of reports and contracts are.
import type { Dice } from '../../builders/layouts/dice';
import { phrase, sentence } from '../../builders/layouts/sections';
import { some } from '../latex/matter';

export interface Words {
  title(): string;
  /** A word or two. */
  term(): string;
  sentence(): string;
  /** Between two sentences. */
  space: string;
  stop: string;
  captions: { table: string; figure: string };
}

const inTitleCase = (text: string) =>
  text.replace(/\b(?!(?:and|of|the|for)\b)[a-z]/g, (letter) => letter.toUpperCase());

export function english(dice: Dice, titleCase: boolean): Words {
  const cased = titleCase ? inTitleCase : (text: string) => text;
  const lower = (nouns: number) => phrase(dice, nouns).toLowerCase();
  const rarer = [
    () => `What is the ${lower(2)}?`,
    () => `${phrase(dice, 2)}: ${lower(2)}`,
    () => `${dice.between(2015, 2030)} ${phrase(dice, 2)}`,
    () => `${phrase(dice, 2)} (${lower(1).toUpperCase().slice(0, 3)})`,
    () => `${phrase(dice, 1)}; ${phrase(dice, 2)}`,
    () => phrase(dice, dice.between(7, 12)),
  ];
  return {
    title: () => cased(dice.chance(0.2) ? dice.pick(...rarer)() : phrase(dice, dice.between(1, 3))),
    term: () => cased(phrase(dice, dice.pick(1, 1, 3))),
    sentence: () =>
      dice.chance(0.2)
        ? `In ${dice.between(1990, 2025)}, ${dice.between(2, 95)}% of the ${lower(3)} went to ${phrase(dice, 1)} Bay.`
        : sentence(dice),
    space: ' ',
    stop: '.',
    captions: { table: 'Table', figure: 'Figure' },
  };
}

const CHINESE_NOUNS =
  '港口 航道 潮汐 船舶 码头 灯塔 渔业 海岸 泊位 货物 安全 管理 建设 服务 监测 标准 计划 设备 人员 责任'.split(
    ' ',
  );

export function chinese(dice: Dice): Words {
  const nouns = (least: number, most: number) =>
    some(dice.between(least, most), () => dice.pick(...CHINESE_NOUNS), '');
  const clause = () => `${nouns(1, 3)}${dice.pick('应当加强', '负责', '包括', '有利于')}${nouns(2, 4)}`;
  return {
    title: () => (dice.chance(0.3) ? `${nouns(1, 2)}与${nouns(2, 3)}` : nouns(2, 4)),
    term: () => nouns(1, 2),
    sentence: () => `${some(dice.between(1, 3), clause, '，')}。`,
    space: '',
    stop: '。',
    captions: { table: '表', figure: '图' },
  };
}
