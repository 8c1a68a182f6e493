// Words that say what a line is. They only ever add evidence: books in other languages work without them.
import { keyOf } from '../text';

/** The last line of a paragraph may be the one word "contents." */
const SENTENCE_END = /^\p{Ll}.*[.,;]$/u;

/** A line is looked up in several lists in turn. */
const last = { text: '', key: '' };

function keyOfLine(text: string): string {
  if (text !== last.text) [last.text, last.key] = [text, keyOf(text)];
  return last.key;
}

function words(list: string): (text: string) => boolean {
  const keys = new Set(list.split(',').map(keyOf));
  return (text) => text.length < 60 && keys.has(keyOfLine(text)) && !SENTENCE_END.test(text);
}

const isContentsWord = words(`
  in this issue, in this report, inside this report, what's inside, contents page, contents list, contents cont, contents contd,
  table of contents cont, table of contents contd, tabela de conteúdo, índice de contenidos, índice de contenido, taula de continguts,
  innehåll, innholdsfortegnelse, efnisyfirlit, turinys, saturs, sisukord, sadrzaj, vsebina, содержимое, جدول المحتويات, فهرس,
  总目录, 内容, 內容, 本书目录, もくじ, अनुक्रमणिका, अनुक्रम, सूची, সূচিপত্র, kandungan, isi kandungan, nilalaman,
  contents, content, table of contents, table of content, detailed contents, brief contents, short contents,
  contents in detail, contents at a glance, summary of contents, detailed table of contents, list of contents,
  contents continued, table of contents continued, Inhalt, Inhaltsverzeichnis, Inhaltsübersicht,
  table des matières, sommaire, índice, índice general, contenido, contenidos, tabla de contenidos,
  tabla de contenido, sumario, conteúdo, sommario, indice generale, inhoud, inhoudsopgave, innehåll,
  innehållsförteckning, indhold, indholdsfortegnelse, innhold, sisällys, sisältö, sisällysluettelo,
  spis treści, obsah, tartalom, tartalomjegyzék, cuprins, sadržaj, kazalo, içindekiler, содержание,
  оглавление, зміст, съдържание, садржај, περιεχόμενα, daftar isi, mục lục, สารบัญ, विषय सूची, 目录, 目錄, 目次,
  목차, 차례, תוכן, תוכן העניינים, תוכן עניינים, المحتويات, الفهرس, فهرس المحتويات, فهرست, فهرست مطالب`);

const MAY_BE_BILINGUAL = /[/|\u2e80-\ud7af]/;
const BETWEEN_LANGUAGES = /\s*[/|]\s*|(?<=[\u2e80-\ud7af])\s*(?=[A-Z])|(?<=[A-Za-z])\s*(?=[\u2e80-\ud7af])/;

/** It may have a section number, or stand in two languages. */
export function isContentsTitle(text: string): boolean {
  if (text.length > 60) return false;
  const bare = text.replace(/^(?:\d{1,2}|[IVX]+)\.\s+/, '');
  if (isContentsWord(bare)) return true;
  const halves = MAY_BE_BILINGUAL.test(bare) ? bare.split(BETWEEN_LANGUAGES) : [];
  return halves.length === 2 && halves.every(isContentsWord);
}

const LISTED = `figures, tables, illustrations, plates, maps, examples, listings, algorithms, equations, boxes,
  exhibits, charts, procedures, programs, figures and tables, tables and figures, code listings`;

/** The title of a list that looks like the contents but is not. */
export const isOtherListTitle = words(`
  ${LISTED}, ${LISTED.replace(/(^|,)/g, '$1 list of ')}, table of figures, table of tables, index of tables, table of authorities, index of authorities,
  illustration index, Abbildungsverzeichnis, Tabellenverzeichnis, Abbildungen, Tabellen, table des figures,
  liste des figures, liste des tableaux, table des illustrations, liste des exemples, índice de figuras,
  índice de tablas, índice de cuadros, lista de figuras, lista de tablas, lista de tabelas,
  elenco delle figure, elenco delle tabelle, lijst van figuren, lijst van tabellen, spis rysunków,
  spis tabel, seznam obrázků, seznam tabulek, список иллюстраций, список рисунков, список таблиц, 插图, 表格,
  插图目录, 表格目录, 图目录, 表目录, 插图清单, 表格清单, 圖目錄, 表目錄, 図目次, 表目次, 그림 차례, 표 차례,
  그림 목차, 표 목차`);

const PAGE_WORDS =
  'page, pages, pg, number, paragraph, Seite, página, pagina, pág, strona, strana, стр, страница, 页码, 頁, 页, ページ, 페이지';
const isPageWord = words(PAGE_WORDS);
export const isColumnWord = words(`
  ${PAGE_WORDS}, no, nr, chapter, section, para, clause, item, title, subject, topic, description, sr, sl, s,
  particulars, Kapitel, Titel`);

/** What stands over the columns of the contents: "Paragraph Title Page No." */
export function isColumnHead(text: string): boolean {
  const parts = text.length < 60 ? text.split(/[\s/]+/) : [];
  return parts.some(isPageWord) && parts.every(isColumnWord);
}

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

/** It may stand before the number of a section of any rank. */
export const isCountingWord = words(`
  item, clause, rule, regulation, schedule, exhibit, attachment, annexure, step, phase, module, topic, principle,
  art, Artikel, Schritt, étape, artículo, cláusula, paso, artigo, articolo, статья, шаг`);

export const isAppendixWord = words(`
  appendix, annex, Anhang, Anlage, annexe, appendice, apéndice, anexo, allegato, bijlage, bilaga, dodatek,
  załącznik, příloha, ek, приложение, додаток, παράρτημα, 附录, 附錄, 付録, 부록, נספח, ملحق, پیوست`);

/** A section that belongs to the whole book and not to its last part. */
export const isBackMatter = words(`
  explanatory note, glossary of terms, list of abbreviations,
  conclusion, conclusions, concluding remarks, final remarks, postscript, further reading, abbreviations,
  revision history, credits, illustration credits, list of references, author biographies, Schluss, Fazit,
  conclusiones, referencias, références, referências, referencias bibliográficas, références bibliographiques,
  conclusão, conclusioni, заключение, 结语, 结论, 附录, 致谢, 跋,
  参考书目, 译后记, あとがき, index, indexes, indices, general index, subject index, author index, name index, index of names, bibliography,
  select bibliography, selected bibliography, references, works cited, glossary, notes, endnotes, appendix,
  appendices, appendixes, annexes, afterword, epilogue, acknowledgments, acknowledgements, contributors,
  list of contributors, notes on contributors, about the contributors, authors, list of authors,
  about the author, about the authors, colophon, Literatur, Literaturverzeichnis, Register, Sachregister,
  Stichwortverzeichnis, Sachverzeichnis, Autorenverzeichnis, Glossar, Anhang, Nachwort, bibliographie,
  glossaire, bibliografía, glosario, índice alfabético, indice analitico, литература, список литературы,
  предметный указатель, 索引, 参考文献, 后记, 찾아보기, 참고 문헌`);

/** A heading over the appendices. */
export const isAppendixGroup = words(`
  appendices, appendixes, appendix, annexes, annexe, Anhang, Anhänge, Anlagen, anexos, apéndices, appendici,
  allegati, bijlagen, приложения, 附录, 附錄, 付録, 부록`);

const isFrontMatterWord = words(`
  preface, foreword, acknowledgments, acknowledgements, abstract, contents, table of contents, list of figures,
  list of tables, list of illustrations, list of abbreviations, abbreviations, list of contributors, contributors,
  notes on contributors, dedication, Vorwort, Inhaltsverzeichnis, Abkürzungsverzeichnis, préface, avant-propos,
  remerciements, table des matières, prefacio, prólogo, prefácio, prefazione, voorwoord, предисловие, оглавление,
  前言, 序, 序言, 目录, 目次, まえがき, 머리말, 목차`);

/** A section that comes before the chapters and holds none of them: "Preface to the Second Edition". */
export function isFrontMatter(title: string): boolean {
  return (
    isFrontMatterWord(title) ||
    isFrontMatterWord(title.replace(/(?::| by | to | for | zur | von | de | à ).*/i, ''))
  );
}

const isOpeningWord = words(`
  introduction, overview, summary, executive summary, background, scope, methods, method, materials and methods,
  results, discussion, related work, funding, acknowledgment, acknowledgement, definitions, recitals, Einleitung,
  Zusammenfassung, résumé, introducción, resumen, introdução, resumo, introduzione, inleiding, samenvatting,
  purpose, objective, objectives, recommendations, findings, methodology, objetivo, objetivos, objectifs, metodología,
  metodologia, resultados, résultats, Ergebnisse, discusión, discussão, Diskussion, введение, аннотация, 摘要, 引言, 概述, 简介, はじめに, 概要, 서론`);

/** A title that sections of any kind of document may have. */
export function isUsualTitle(title: string): boolean {
  return isOpeningWord(title) || isBackMatter(title) || isAppendixGroup(title) || isFrontMatterWord(title);
}

const isLabelWord = words(`
  theorem, lemma, corollary, proposition, definition, remark, proof, algorithm, example, exercise, note, notes, tip,
  hint, warning, caution, important, attention, source, keywords, index terms, see also, Satz, Beispiel, Beweis,
  Hinweis, Achtung, Quelle, théorème, lemme, définition, propriété, exemple, remarque, preuve, algorithme, teorema,
  ejemplo, nota, exemplo, теорема, пример, примечание, 定理, 例, 注, 注意, 提示, 关键词, danger, notice, Warnung, Wichtig,
  Tipp, Vorsicht, avertissement, astuce, advertencia, aviso, внимание, 警告, 重要, 注記, 참고, 주의, 중요, 경고`);

/** What marks a paragraph within a section: "Theorem 2 (Fermat)", "Note:". */
export function startsAsLabel(text: string): boolean {
  return isLabelWord(/^([\p{L} ]+?)\s*(?:[\d:：.!—]|$)/u.exec(text)?.[1] ?? '');
}

/** "This page intentionally left blank". */
export function isBlankPageNotice(text: string): boolean {
  return /intentionally|left blank|blank page|page blanche|absichtlich leer|leere seite|en blanco|em branco|空白页|此页无正文/i.test(
    text,
  );
}

/** The title without a closing "(continued)". */
export function withoutContinuation(title: string): string {
  return title.replace(
    /[\s,–—-]*[(（]?(?:\b(?:continued|cont(?:['’]?d)?|Forts(?:etzung)?|suite|continuación|continuação)\.?|续|續)[)）]?$/i,
    '',
  );
}

/** The kinds of section whose order of rank is fixed, from the highest. */
const RANKS = [
  'volume, tome, Band, том, 卷, 巻',
  'book, Buch, livre, libro, livro, книга',
  'part, Teil, partie, parte, deel, część, часть, 部, 部分, 篇, 编, 編, 부, 편',
  'unit, 单元',
  'chapter, Kapitel, chapitre, capítulo, capitolo, hoofdstuk, rozdział, kapitola, глава, 章, 回, 课, 讲, 장',
  '节, 節, 절, article, 条, 條',
];
const SCHEME_RANKS = new Map([
  ...RANKS.flatMap((list, rank) => list.split(',').map((word): [string, number] => [keyOf(word), rank])),
  ['一', RANKS.length],
  ['(一)', RANKS.length + 1],
]);

/** Lower for the higher rank, and NaN for a scheme of numbers that may stand anywhere. */
export function rankOfScheme(scheme: string | undefined): number {
  return SCHEME_RANKS.get(scheme ?? '') ?? NaN;
}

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
