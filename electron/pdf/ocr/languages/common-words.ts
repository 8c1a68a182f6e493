import { count } from '../../../../shared/statistics';
import { keyOf } from '../../../../shared/text';
import type { Word } from '../engines/engine';

/** Without accents, which are misread until the language is known. */
const COMMON_WORDS: Record<string, string> = {
  eng: 'the of and to in is that with which this are from for be it by as or not at was on',
  deu: 'der die das und ist den dem des mit von zu ein eine nicht im auf wird werden sich in fur auch',
  fra: 'le la les des de du et est un une dans que qui pour par sur au ce il en pas sont',
  spa: 'el la los las de del y es un una en que por para con se su al como lo',
  ita: 'il la le di del della e un una che per con non si sono nel gli da in dei',
  por: 'os as de do da dos das e um uma que para com nao em no na se por ao',
  ces: 'se na je ze ve do pro jako ale jsou nebo ktere ktery byl tak po od pri jeho take jsem by to jak za mi si jen kdyz',
  dan: 'og at det er en til af den som med for ikke der har de pa et fra',
  nld: 'de het een van en in is dat op te voor met zijn niet aan ook worden door',
  fin: 'ja on ei etta se oli ovat myos kun tai joka mutta kuin han sen',
  hun: 'az es hogy nem egy is meg volt vagy csak mint ez van azt',
  nor: 'og at det er en til av den som med for ikke har de pa et fra',
  pol: 'sie na nie do ze jest to jak przez od po dla oraz ale lub jego sa tak za mi czy tylko',
  ron: 'si de la in cu care pe un este din nu sa pentru mai sau ale',
  swe: 'och att det ar en till av den som med for inte har de pa ett fran',
  tur: 've bir bu da de icin ile olarak olan daha gibi cok kadar',
  vie: 'va cua la cac co trong duoc cho khong nhung mot voi nguoi',
};
const FEWEST = 3;
const LEAD = 1.4;

/** The language in Latin script whose common words clearly prevail. */
export function byCommonWords(words: readonly Word[]): string | undefined {
  const keys = words.map(({ text }) => keyOf(text));
  const [first, second] = Object.entries(COMMON_WORDS)
    .map(([code, common]) => ({ code, hits: count(keys, (key) => common.split(' ').includes(key)) }))
    .sort((a, b) => b.hits - a.hits);
  return first && first.hits >= Math.max(FEWEST, LEAD * (second?.hits ?? 0)) ? first.code : undefined;
}
