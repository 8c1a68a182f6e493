import type { Platform } from './contract/host';

export interface Command {
  label: string;
  /** In Electron's accelerator syntax. Menus show the first that suits the platform. */
  keys?: readonly string[];
  /** Replaces `keys` on macOS. */
  macKeys?: readonly string[];
  /** The keys work only in the outline tree, so a native menu must not claim them. */
  treeOnly?: boolean;
  toggle?: boolean;
}

export interface CommandState {
  enabled: boolean;
  checked?: boolean;
}

export const COMMANDS = {
  open: { label: 'Open…', keys: ['CmdOrCtrl+O'] },
  openSample: { label: 'Open Sample Book' },
  save: { label: 'Save', keys: ['CmdOrCtrl+S'] },
  saveAs: { label: 'Save As…', keys: ['CmdOrCtrl+Shift+S'] },
  importOutline: { label: 'Import Outline…' },
  exportOutline: { label: 'Export Outline…' },
  showOutlineOnOpen: { label: 'Show the Outline When This PDF Opens', toggle: true },
  close: { label: 'Close', keys: ['CmdOrCtrl+W'] },

  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'] },
  redo: { label: 'Redo', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], macKeys: ['Cmd+Shift+Z'] },
  cut: { label: 'Cut', keys: ['CmdOrCtrl+X'] },
  copy: { label: 'Copy', keys: ['CmdOrCtrl+C'] },
  paste: { label: 'Paste', keys: ['CmdOrCtrl+V'] },
  duplicate: { label: 'Duplicate', keys: ['CmdOrCtrl+D'] },
  delete: {
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    macKeys: ['Backspace', 'Delete'],
    treeOnly: true,
  },
  selectAll: { label: 'Select All', keys: ['CmdOrCtrl+A'] },
  findReplace: { label: 'Find and Replace…', keys: ['Ctrl+H'], macKeys: ['Cmd+Alt+F'] },
  filter: { label: 'Filter Outline', keys: ['CmdOrCtrl+Shift+F'] },
  search: { label: 'Search Document…', keys: ['CmdOrCtrl+F'] },
  searchNext: { label: 'Next Search Result', keys: ['CmdOrCtrl+G', 'F3'] },
  searchPrevious: { label: 'Previous Search Result', keys: ['CmdOrCtrl+Shift+G', 'Shift+F3'] },

  addItem: { label: 'New Item', keys: ['CmdOrCtrl+B'] },
  addChild: { label: 'New Child Item', keys: ['CmdOrCtrl+Shift+B'] },
  addPages: { label: 'New Items From Selected Pages' },
  rename: { label: 'Rename', keys: ['Enter', 'F2'], treeOnly: true },
  followTarget: { label: 'Go to Target', keys: ['Space'], treeOnly: true },
  indent: { label: 'Indent', keys: ['Tab'], treeOnly: true },
  indentFirst: {
    label: 'Indent as First Child',
    keys: ['Ctrl+Shift+Right', 'Alt+Tab'],
    macKeys: ['Alt+Tab'],
    treeOnly: true,
  },
  outdent: { label: 'Outdent', keys: ['Shift+Tab'], treeOnly: true },
  moveUp: { label: 'Move Up', keys: ['Alt+Up'], treeOnly: true },
  moveDown: { label: 'Move Down', keys: ['Alt+Down'], treeOnly: true },
  sort: { label: 'Sort by Position' },
  useCurrentView: { label: 'Use Current View', keys: ['CmdOrCtrl+U'] },
  pickSpot: { label: 'Pick a Spot on the Page', toggle: true },
  keepZoom: { label: 'Keep the Reader’s Zoom' },
  shiftPages: { label: 'Shift Target Pages…' },
  bold: { label: 'Bold', toggle: true },
  italic: { label: 'Italic', toggle: true },
  titleCase: { label: 'Title Case' },
  sentenceCase: { label: 'Sentence case' },
  upperCase: { label: 'UPPER CASE' },
  lowerCase: { label: 'lower case' },
  nextDoubt: { label: 'Next Item to Check', keys: ['F8'] },
  previousDoubt: { label: 'Previous Item to Check', keys: ['Shift+F8'] },
  dismissDoubt: { label: 'Mark as Checked', keys: ['CmdOrCtrl+Enter'], treeOnly: true },

  expandAll: { label: 'Expand All', keys: ['CmdOrCtrl+Down'], treeOnly: true },
  collapseAll: { label: 'Collapse All', keys: ['CmdOrCtrl+Up'], treeOnly: true },
  showTwoLevels: { label: 'Show Two Levels', keys: ['Alt+2'], treeOnly: true },
  showThreeLevels: { label: 'Show Three Levels', keys: ['Alt+3'], treeOnly: true },
  showFourLevels: { label: 'Show Four Levels', keys: ['Alt+4'], treeOnly: true },
  zoomIn: { label: 'Zoom In', keys: ['CmdOrCtrl+=', 'CmdOrCtrl+Plus'] },
  zoomOut: { label: 'Zoom Out', keys: ['CmdOrCtrl+-'] },
  actualSize: { label: 'Actual Size', keys: ['CmdOrCtrl+0'] },
  fitPage: { label: 'Fit Page', keys: ['CmdOrCtrl+1'] },
  fitWidth: { label: 'Fit Width', keys: ['CmdOrCtrl+2'] },
  pageList: { label: 'Page List', toggle: true },
  selectOnly: { label: 'Clicks Only Select', toggle: true },

  goToPage: { label: 'Go to Page…', keys: ['CmdOrCtrl+L'] },
  previousPage: { label: 'Previous Page' },
  nextPage: { label: 'Next Page' },
  firstPage: { label: 'First Page' },
  lastPage: { label: 'Last Page' },
  goBack: { label: 'Back', keys: ['CmdOrCtrl+['] },
  nextPane: { label: 'Next Pane', keys: ['F6'] },
  previousPane: { label: 'Previous Pane', keys: ['Shift+F6'] },

  createOutline: { label: 'Create Outline', keys: ['CmdOrCtrl+E'] },
  outlineFromContents: { label: 'Create Outline From TOC…', keys: ['CmdOrCtrl+Shift+E'] },
  outlineFromHeadings: { label: 'Create Outline From Headings…' },
  outlineFromText: { label: 'Create Outline From Text…' },
  linkContents: { label: 'Link TOC Lines To Target Pages…' },
  editAsText: { label: 'Edit as Text…' },
  checkOutline: { label: 'Check Outline…' },
  pageLabels: { label: 'Page Labels…' },
  ocrLanguage: { label: 'OCR Language…' },
  selectPageLinks: { label: 'Select All Links on This Page' },
  outlineFromLinks: { label: 'Create Outline From Selected Links' },

  palette: { label: 'Command Palette…', keys: ['CmdOrCtrl+K', 'CmdOrCtrl+Shift+P'] },
  shortcuts: { label: 'Keyboard Shortcuts', keys: ['CmdOrCtrl+/'] },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;
export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export interface Menu {
  label: string;
  /** `recent` stands for the Open Recent submenu. */
  entries: readonly (CommandId | Menu | 'separator' | 'recent')[];
}

export const TARGET_MENU: Menu = {
  label: 'Target',
  entries: ['useCurrentView', 'pickSpot', 'separator', 'keepZoom', 'shiftPages'],
};
export const TITLE_MENU: Menu = {
  label: 'Title',
  entries: ['bold', 'italic', 'separator', 'titleCase', 'sentenceCase', 'upperCase', 'lowerCase'],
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
    'separator',
    'linkContents',
    'selectPageLinks',
    'outlineFromLinks',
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
      'selectAll',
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

export function keysOf(command: Command, platform: Platform): readonly string[] {
  return (platform === 'mac' ? command.macKeys : undefined) ?? command.keys ?? [];
}
