// Worn type is misread in a few ways. A word that no dictionary has may be one such step from a word that it has.

/** What is read, and what was printed. */
const LOOKALIKES = [
  'l>i i>l i>t l>t t>f f>t c>e e>c n>ri m>rn rn>m m>n h>li h>b b>h u>n n>u ii>u k>e',
  'п>ц ц>п п>н н>п п>и и>п и>н н>и л>д д>л ш>щ щ>ш я>и п>р и>й й>и ь>ъ с>е е>с з>э э>з',
]
  .join(' ')
  .split(' ')
  .map((pair) => pair.split('>') as [string, string]);

/** The spellings that differ from a word by one lookalike, in its case. */
export function lookalikesOf(word: string): string[] {
  const lower = word.toLowerCase();
  return LOOKALIKES.flatMap(([read, printed]) =>
    [...lower.matchAll(new RegExp(read, 'g'))].map(({ index }) => {
      const isCapital = word.charAt(index) !== lower.charAt(index);
      return (
        word.slice(0, index) + (isCapital ? printed.toUpperCase() : printed) + word.slice(index + read.length)
      );
    }),
  );
}

/** PP-OCR takes 入 for the far commoner 人. These are words that have the first, outside phrases that have the second. */
const ENTER =
  /(?<=[输嵌插写录融植渗深收纳投陷侵迈载]|(?<![领指辅])导|(?<!参)加|(?<!先)进|(?<![吸指])引)人(?![员物民类才士生口数格性们注入深心])|人(?=[门侵])/gu;

/** The Chinese dash is two strokes, each like the numeral "one". A third is that numeral, and so is one before these words. */
const DASH =
  /(?<![一—第十之统唯])[一—][一—-]{1,2}(?=\p{sc=Han})(?!对应|映射|[章节条])|—{2}一(?=\p{sc=Han})/gu;
const ONE = /(?<![—\w])—(?=[个切些种般起次定样])/gu;

/** Mends what the engines misread even in clean print. */
export function withoutHabits(text: string): string {
  return text
    .replace(ENTER, '入')
    .replace(DASH, (strokes) => (strokes.length > 2 ? '——一' : '——'))
    .replace(ONE, '一')
    .replace(/(?<![\p{L}\d/.])[1Il]{1,2}[/'][0O](?![\p{L}\d/])/gu, 'I/O');
}
