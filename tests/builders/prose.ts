// Running text from which the language of a scan can be told.

/** Debian's tesseract-ocr-rus. */
export const RUSSIAN_DATA = '/usr/share/tesseract-ocr/5/tessdata/rus.traineddata';

export const PROSE = {
  eng: [
    'The boats that lie along the northern quay are hauled out in the autumn,',
    'and their owners spend the short days of the winter mending their nets.',
    'The harbour master walks the length of the wall with his dog each morning',
  ],
  deu: [
    'Die Boote am nördlichen Kai werden früh im Herbst an Land gezogen, und',
    'während der kürzesten Tage flicken die Männer ihre großen Netze für später.',
    'Der Hafenmeister läuft täglich über die Brücke und prüft mögliche Schäden',
  ],
  fra: [
    'Les bateaux amarrés près de la jetée sont tirés à terre dès la fin de cet été,',
    'et les pêcheurs réparent leurs filets pendant les journées déjà très brèves.',
    'Le maître du port vérifie à côté de la forêt ce que la tempête a abîmé',
  ],
  rus: [
    'Лодки у северного причала вытаскивают на берег ещё до первых штормов,',
    'и всю долгую зиму их хозяева чинят сети и вспоминают прошлое лето.',
    'Каждое утро начальник гавани обходит стену и проверяет повреждения',
  ],
  chi_sim: [
    '秋天的第一场风暴到来之前，停在北边码头的小船都要拉到岸上去保管',
    '船的主人在冬天修理渔网和木板，一起谈论过去一年里发生的各种事情',
    '港口的管理员每天早上沿着海边走一遍，看看大海有没有造成新的问题',
  ],
};
