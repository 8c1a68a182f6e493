import type { CommandId } from './commands';

export interface Menu {
  label: string;
  /** `recent` stands for the Open Recent submenu. */
  entries: readonly (CommandId | Menu | 'separator' | 'recent')[];
}

export const TARGET_MENU: Menu = {
  label: 'Target',
  entries: [
    'useCurrentView',
    'pickSpot',
    'aimAtHeading',
    'headingIsHere',
    'separator',
    'pageEarlier',
    'pageLater',
    'shiftPages',
    'separator',
    'keepZoom',
  ],
};
export const TITLE_MENU: Menu = {
  label: 'Title',
  entries: ['bold', 'italic', 'separator', 'titleCase', 'sentenceCase', 'upperCase', 'lowerCase'],
};
export const SIMILAR_MENU: Menu = {
  label: 'Select By',
  entries: ['selectSameStyle', 'selectSameNumbering', 'selectSameLevel'],
};
export const LEVELS_MENU: Menu = {
  label: 'Outline Levels',
  entries: ['expandAll', 'collapseAll', 'separator', 'showTwoLevels', 'showThreeLevels', 'showFourLevels'],
};
export const TOOLS_MENU: Menu = {
  label: 'Tools',
  entries: [
    'createOutline',
    'outlineFromContents',
    'outlineFromHeadings',
    'outlineFromText',
    'addSubheadings',
    'separator',
    'linkContents',
    'selectPageLinks',
    'outlineFromLinks',
    'deleteLinks',
    'separator',
    'checkOutline',
    'pageLabels',
    'ocrLanguage',
  ],
};

export const MENUS: readonly Menu[] = [
  {
    label: 'File',
    entries: [
      'open',
      'recent',
      'openSample',
      'separator',
      'save',
      'saveAs',
      'separator',
      'importOutline',
      'exportOutline',
      'restoreEdits',
      'separator',
      'splitByOutline',
      'saveChapters',
      'joinFiles',
      'contentsPage',
      'separator',
      'showOutlineOnOpen',
      'separator',
      'close',
    ],
  },
  {
    label: 'Edit',
    entries: [
      'undo',
      'redo',
      'separator',
      'cut',
      'copy',
      'paste',
      'duplicate',
      'delete',
      'deleteKeepingChildren',
      'separator',
      'selectAll',
      'selectSimilar',
      SIMILAR_MENU,
      'separator',
      'editAsText',
      'findReplace',
      'filter',
      'separator',
      'search',
      'searchNext',
      'searchPrevious',
    ],
  },
  {
    label: 'View',
    entries: [
      'zoomIn',
      'zoomOut',
      'actualSize',
      'fitPage',
      'fitWidth',
      'separator',
      LEVELS_MENU,
      'separator',
      'pageList',
      'inspector',
      'selectOnly',
    ],
  },
  {
    label: 'Go',
    entries: [
      'goToPage',
      'goBack',
      'separator',
      'previousPage',
      'nextPage',
      'firstPage',
      'lastPage',
      'separator',
      'nextPane',
      'previousPane',
    ],
  },
  {
    label: 'Outline',
    entries: [
      'addItem',
      'addChild',
      'addPages',
      'separator',
      'rename',
      'mergeWithPrevious',
      'splitTitle',
      'followTarget',
      TITLE_MENU,
      TARGET_MENU,
      'separator',
      'indent',
      'indentFirst',
      'outdent',
      'moveUp',
      'moveDown',
      'sort',
      'separator',
      'nextDoubt',
      'previousDoubt',
      'dismissDoubt',
      'applyFix',
      'fixAll',
    ],
  },
  TOOLS_MENU,
  { label: 'Help', entries: ['palette', 'shortcuts'] },
];

/** The commands of a menu and its submenus, in order. */
export function commandsIn(menu: Menu): CommandId[] {
  return menu.entries.flatMap((entry) => {
    if (typeof entry === 'object') return commandsIn(entry);
    return entry === 'separator' || entry === 'recent' ? [] : [entry];
  });
}
