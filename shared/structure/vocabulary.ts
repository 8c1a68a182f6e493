// Words that say what a line is. They only ever add evidence: books in other languages work without them.
import { keyOf } from '../text';

/** The last line of a paragraph may be the one word "contents." */
const SENTENCE_END = /^\p{Ll}.*[.,;]$/u;

function words(list: string): (text: string) => boolean {
  const keys = new Set(list.split(',').map(keyOf));
  return (text) => text.length < 60 && keys.has(keyOf(text)) && !SENTENCE_END.test(text);
}

export const isContentsTitle = words(`
  contents, content, table of contents, table of content, detailed contents, brief contents, short contents,
  contents in detail, contents at a glance, summary of contents, detailed table of contents, list of contents,
  contents continued, table of contents continued, Inhalt, Inhaltsverzeichnis, Inhaltsübersicht,
  table des matières, sommaire, índice, índice general, contenido, contenidos, tabla de contenidos,
  tabla de contenido, sumario, conteúdo, sommario, indice generale, inhoud, inhoudsopgave, innehåll,
  innehållsförteckning, indhold, indholdsfortegnelse, innhold, sisällys, sisältö, sisällysluettelo,
  spis treści, obsah, tartalom, tartalomjegyzék, cuprins, sadržaj, kazalo, içindekiler, содержание,
  оглавление, зміст, съдържание, садржај, περιεχόμενα, daftar isi, mục lục, สารบัญ, विषय सूची, 目录, 目錄, 目次,
  목차, 차례, תוכן, תוכן העניינים, תוכן עניינים, المحتويات, الفهرس, فهرس المحتويات, فهرست, فهرست مطالب`);

const LISTED = `figures, tables, illustrations, plates, maps, examples, listings, algorithms, equations, boxes,
  exhibits, charts, procedures, programs, figures and tables, tables and figures, code listings`;

/** The title of a list that looks like the contents but is not. */
export const isOtherListTitle = words(`
  ${LISTED}, ${LISTED.replace(/(^|,)/g, '$1 list of ')}, table of figures, table of tables, index of tables,
  illustration index, Abbildungsverzeichnis, Tabellenverzeichnis, Abbildungen, Tabellen, table des figures,
  liste des figures, liste des tableaux, table des illustrations, liste des exemples, índice de figuras,
  índice de tablas, índice de cuadros, lista de figuras, lista de tablas, lista de tabelas,
  elenco delle figure, elenco delle tabelle, lijst van figuren, lijst van tabellen, spis rysunków,
  spis tabel, seznam obrázků, seznam tabulek, список иллюстраций, список рисунков, список таблиц, 插图, 表格,
  插图目录, 表格目录, 图目录, 表目录, 插图清单, 表格清单, 圖目錄, 表目錄, 図目次, 表目次, 그림 차례, 표 차례,
  그림 목차, 표 목차`);

/** What stands over the columns of the contents. */
export const isColumnHead = words(`
  page, pages, page no, chapter page, section page, Seite, página, pagina, strona, стр, страница, 页码, 頁`);

const isCaptionWord = words(`
  figure, fig, table, tab, plate, map, listing, example, illustration, Abbildung, Abb, Tabelle, tableau, figura,
  tabla, tabela, tabella, cuadro, figuur, tabel, rysunek, рис, рисунок, таблица, 图, 圖, 図, 表, 그림, 표`);

/** "Figure 3", "Tab. A.1". */
export function startsAsCaption(text: string): boolean {
  return isCaptionWord(/^(\p{L}+?)\.?\s*(?:[A-Z]+[.-])?\d/u.exec(text)?.[1] ?? '');
}

/** A division above the chapter. */
export const isPartWord = words(`
  part, book, volume, unit, Teil, Buch, Band, partie, livre, tome, parte, libro, livro, deel, del, osa, część,
  část, rész, kısım, часть, книга, том, частина, μέρος, 部, 部分, 篇, 编, 編, 卷, 巻, 부, 편, חלק, الجزء, الباب`);

export const isAppendixWord = words(`
  appendix, annex, Anhang, Anlage, annexe, appendice, apéndice, anexo, allegato, bijlage, bilaga, dodatek,
  załącznik, příloha, ek, приложение, додаток, παράρτημα, 附录, 附錄, 付録, 부록, נספח, ملحق`);

/** A section that belongs to the whole book and not to its last part. */
export const isBackMatter = words(`
  index, indexes, indices, general index, subject index, author index, name index, index of names, bibliography,
  select bibliography, selected bibliography, references, works cited, glossary, notes, endnotes, appendix,
  appendices, appendixes, annexes, afterword, epilogue, acknowledgments, acknowledgements, contributors,
  list of contributors, notes on contributors, about the contributors, authors, list of authors,
  about the author, about the authors, colophon, Literatur, Literaturverzeichnis, Register, Sachregister,
  Stichwortverzeichnis, Sachverzeichnis, Autorenverzeichnis, Glossar, Anhang, Nachwort, bibliographie,
  glossaire, bibliografía, glosario, índice alfabético, indice analitico, литература, список литературы,
  предметный указатель, 索引, 参考文献, 后记, 찾아보기, 참고 문헌`);

const NUMBER_WORDS = [
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty',
  'first second third fourth fifth sixth seventh eighth ninth tenth',
  'eins zwei drei vier fünf sechs sieben acht neun zehn',
  'premier deuxième troisième quatrième cinquième sixième septième huitième neuvième dixième',
  'uno dos tres cuatro cinco seis siete ocho nueve diez',
  'первая вторая третья четвертая пятая шестая седьмая восьмая девятая десятая',
];
const NUMBER_VALUES = new Map(
  NUMBER_WORDS.flatMap((list) => list.split(' ').map((word, index) => [keyOf(word), index + 1])),
);

export function numberWordValue(word: string): number | undefined {
  return NUMBER_VALUES.get(keyOf(word));
}
