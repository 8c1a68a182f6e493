// The words of the sample book. A chapter is [title, ...sections]; a section is [title, text, ...subsections].
export const TITLE = 'Finding Your Place';
export const SUBTITLE = 'A short book about getting around in books';

export const PREFACE = `This little book has a printed table of contents and no outline, like a great many PDF files. It is here to be practised on. Create its outline, click the items, drag them about, rename them and save a copy. Nothing you do can harm the original.

Its pages are numbered the way real books are. The front matter counts in roman numerals, the main text starts again at 1, and an unnumbered plate is bound in halfway through. So the number printed on a page is never its position in the file, and the difference between the two changes along the way.`;

export const PARTS = [
  {
    title: 'On Paper',
    chapters: [
      [
        'The Folded Corner',
        [
          'Marks that readers leave',
          'A reader who is interrupted reaches for whatever is near: a ticket, a receipt, a blade of grass. When nothing is near, the corner of the page will do. Librarians wince at the habit, yet it has one great merit. The mark is part of the book and cannot fall out.',
        ],
        [
          'Ribbons and slips',
          'A binder can sew a ribbon into the spine, and a book that is consulted in several places at once may have three or four. Slips of paper are cheaper and can be written on. With a word or two on each, a handful of slips becomes a private table of contents.',
        ],
        [
          'Notches for the thumb',
          'Large dictionaries have a half-moon cut into the fore edge for every letter. The hand finds its place before the eye has read a word. It is the nearest that paper comes to a list that stays in view while the pages turn beside it.',
        ],
      ],
      [
        'Numbering the Pages',
        [
          'Leaves and pages',
          'A leaf has two sides, and each side is a page. The right-hand page is the recto and takes the odd number; its back is the verso. Chapters like to begin on a recto, which is why a blank page so often comes before them.',
          [
            'Roman front matter',
            'The preface and the contents are finished last, when the rest has already been numbered. Giving them a series of their own lets them grow without disturbing anything that follows.',
          ],
          [
            'Blind folios',
            'A title page is counted but shows no number. Printers call such a silent number a blind folio. The reader is trusted to work it out from the neighbours.',
          ],
        ],
        [
          'Plates and other intruders',
          'Pictures were long printed apart from the text, on better paper, and bound in afterwards. They are not counted at all. Someone turning leaves never notices, but a program that counts every sheet is wrong from that point onwards.',
        ],
      ],
      [
        'The Table of Contents',
        [
          'Leaders',
          'A row of dots leads the eye across the gap from a title to its number. Some designers find the dots fussy and set the number directly after the title. Others leave the gap empty and rely on the reader to keep a straight line.',
        ],
        [
          'Showing rank by indentation, by numbering and by the weight of the type',
          'A contents page is a tree pressed flat. Chapters stand at the margin and sections a step further in. Numbers tell the same story a second time and bold type tells it a third, so that the shape survives even when one of the signs is missing.',
        ],
        [
          'Contents and index',
          'The contents follow the order of the author, and the index follows the alphabet. One shows what a book is about before it is read. The other recovers a half-remembered remark years later.',
        ],
      ],
    ],
  },
  {
    title: 'On Screen',
    chapters: [
      [
        'The Outline',
        [
          'A contents page that stays open',
          'A PDF file can carry a list of its own parts, which a reader shows beside the page. The standard calls it the outline and most people call it the bookmarks. It is always at hand, however far the reader has travelled from the front of the book.',
        ],
        [
          'Where an item leads',
          'Each item has a title and usually a target. The target names a page and says how to show it. It can also be a web address, a place in another file or a simple action such as turning the page.',
          [
            'The whole page',
            'The plainest target shrinks the page until all of it fits in the window. That suits a picture or a slide, but it leaves the reader to hunt for a heading that starts halfway down.',
          ],
          [
            'A point on the page',
            'A better target brings the heading to the top of the window and leaves the magnification alone. The reader chose that size for a reason, and arrives with it unchanged.',
          ],
        ],
        [
          'Open and closed',
          'An item with children can be folded shut, and the file remembers which ones are. A long manual is kindest when it opens with only its chapters showing. A short paper may as well show everything.',
        ],
      ],
      [
        'Making One',
        [
          'From the printed contents',
          'Most of the work has been done by the publisher. The titles, their order and their rank are all on the contents pages. What remains is to turn each printed number into a position in the file, and to find the heading on that page.',
        ],
        [
          'From the headings',
          'A report may have no contents page, but its headings still look different from its paragraphs. They are larger or bolder, with space above them. Gather the lines that look alike, rank the groups, and an outline appears.',
        ],
        [
          'Checking the result',
          'Nobody wants to test five hundred items one by one. When the heading has been seen on the expected page, the item can be trusted. Only the others deserve a look, and there should be few.',
        ],
      ],
    ],
  },
];

export const GLOSSARY = `Folio: the number printed on a page.

Front matter: the pages before the first chapter.

Leader: the dots between a title and its page number.

Page label: the name that a PDF reader shows for a page, such as iv or A-3.

Running head: the line at the top of a page that repeats the title of the book or the chapter.`;
