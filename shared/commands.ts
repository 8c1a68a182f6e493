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
  /** Other words by which the palette finds it. */
  words?: string;
}

export interface CommandState {
  enabled: boolean;
  checked?: boolean;
}

export const COMMANDS = {
  open: { label: 'Open…', keys: ['CmdOrCtrl+O'] },
  openSample: { label: 'Open Sample Book' },
  save: { label: 'Save', keys: ['CmdOrCtrl+S'] },
  saveAs: { label: 'Save As…', keys: ['CmdOrCtrl+Shift+S'], words: 'copy' },
  importOutline: { label: 'Import Outline…', words: 'load bookmarks file' },
  exportOutline: { label: 'Export Outline…', words: 'save bookmarks file' },
  splitByOutline: { label: 'Split by Outline…', words: 'chapters separate files extract pages' },
  saveChapters: { label: 'Save Selected Chapters As PDFs…', words: 'split extract pages' },
  joinFiles: { label: 'Join PDFs…', words: 'merge combine chapters' },
  contentsPage: { label: 'Add Contents Page…', words: 'print table of contents toc' },
  restoreEdits: { label: 'Restore Downloaded Edits…', words: 'rescue recover' },
  showOutlineOnOpen: {
    label: 'Show the Outline When This PDF Opens',
    toggle: true,
    words: 'bookmarks panel initial view',
  },
  close: { label: 'Close', keys: ['CmdOrCtrl+W'] },

  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'] },
  redo: { label: 'Redo', keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], macKeys: ['Cmd+Shift+Z'] },
  cut: { label: 'Cut', keys: ['CmdOrCtrl+X'] },
  copy: { label: 'Copy', keys: ['CmdOrCtrl+C'] },
  paste: { label: 'Paste', keys: ['CmdOrCtrl+V'] },
  duplicate: { label: 'Duplicate', keys: ['CmdOrCtrl+D'] },
  delete: {
    label: 'Delete',
    words: 'remove bookmark',
    keys: ['Delete', 'Backspace'],
    macKeys: ['Backspace', 'Delete'],
    treeOnly: true,
  },
  deleteKeepingChildren: {
    label: 'Delete Keeping Children',
    keys: ['Shift+Delete', 'Shift+Backspace'],
    macKeys: ['Shift+Backspace', 'Shift+Delete'],
    treeOnly: true,
    words: 'remove ungroup unwrap',
  },
  selectSimilar: { label: 'Select Similar', keys: ['CmdOrCtrl+Shift+L'], words: 'like alike same' },
  selectSameStyle: { label: 'Same Printed Style', words: 'select similar font' },
  selectSameNumbering: { label: 'Same Numbering Pattern', words: 'select similar' },
  selectSameLevel: { label: 'Same Level', words: 'select similar depth rank' },
  selectAll: { label: 'Select All', keys: ['CmdOrCtrl+A'] },
  findReplace: {
    label: 'Find and Replace…',
    keys: ['Ctrl+H'],
    macKeys: ['Cmd+Alt+F'],
    words: 'regex substitute',
  },
  filter: { label: 'Filter Outline', keys: ['CmdOrCtrl+Shift+F'] },
  search: { label: 'Search Document…', keys: ['CmdOrCtrl+F'], words: 'find text' },
  searchNext: { label: 'Next Search Result', keys: ['CmdOrCtrl+G', 'F3'] },
  searchPrevious: { label: 'Previous Search Result', keys: ['CmdOrCtrl+Shift+G', 'Shift+F3'] },

  addItem: { label: 'New Item', keys: ['CmdOrCtrl+B'], words: 'add bookmark entry' },
  addChild: { label: 'New Child Item', keys: ['CmdOrCtrl+Shift+B'], words: 'add bookmark entry' },
  addPages: { label: 'New Items From Selected Pages', words: 'add bookmarks' },
  rename: { label: 'Rename', keys: ['Enter', 'F2'], treeOnly: true, words: 'edit bookmark title' },
  mergeWithPrevious: {
    label: 'Merge With Previous',
    keys: ['CmdOrCtrl+J'],
    words: 'join combine wrapped title',
  },
  splitTitle: {
    label: 'Split Title at the Caret',
    keys: ['Shift+Enter'],
    treeOnly: true,
    words: 'divide break',
  },
  followTarget: { label: 'Go to Target', keys: ['Space'], treeOnly: true },
  indent: { label: 'Indent', keys: ['Tab'], treeOnly: true, words: 'demote nest level' },
  indentFirst: {
    label: 'Indent as First Child',
    keys: ['Ctrl+Shift+Right', 'Alt+Tab'],
    macKeys: ['Alt+Tab'],
    treeOnly: true,
  },
  outdent: { label: 'Outdent', keys: ['Shift+Tab'], treeOnly: true, words: 'promote unnest level' },
  moveUp: { label: 'Move Up', keys: ['Alt+Up'], treeOnly: true },
  moveDown: { label: 'Move Down', keys: ['Alt+Down'], treeOnly: true },
  sort: { label: 'Sort by Position', words: 'order' },
  useCurrentView: { label: 'Use Current View', keys: ['CmdOrCtrl+U'], words: 'set destination target' },
  pickSpot: { label: 'Pick a Spot on the Page', toggle: true, words: 'set destination target' },
  aimAtHeading: { label: 'Aim At Heading', words: 'locate find target destination wrong page' },
  headingIsHere: {
    label: 'The Heading Is Here; Fix the Rest',
    keys: ['CmdOrCtrl+Shift+H'],
    words: 'offset wrong page repair',
  },
  pageEarlier: {
    label: 'One Page Earlier',
    keys: ['Alt+Shift+Up'],
    treeOnly: true,
    words: 'nudge target offset',
  },
  pageLater: {
    label: 'One Page Later',
    keys: ['Alt+Shift+Down'],
    treeOnly: true,
    words: 'nudge target offset',
  },
  keepZoom: { label: 'Keep the Reader’s Zoom', words: 'inherit' },
  shiftPages: { label: 'Shift Target Pages…', words: 'offset move wrong page numbers' },
  bold: { label: 'Bold', toggle: true },
  italic: { label: 'Italic', toggle: true },
  titleCase: { label: 'Title Case' },
  sentenceCase: { label: 'Sentence case' },
  upperCase: { label: 'UPPER CASE' },
  lowerCase: { label: 'lower case' },
  nextDoubt: { label: 'Next Item to Check', keys: ['F8'], words: 'review doubt warning skip' },
  previousDoubt: { label: 'Previous Item to Check', keys: ['Shift+F8'], words: 'review doubt warning' },
  dismissDoubt: {
    label: 'Accept as It Is',
    keys: ['CmdOrCtrl+Enter'],
    words: 'mark checked dismiss doubt warning',
  },
  applyFix: { label: 'Apply the Suggested Fix', keys: ['CmdOrCtrl+Shift+Enter'], words: 'repair correct' },
  fixAll: { label: 'Fix All', words: 'repair correct' },

  expandAll: { label: 'Expand All', keys: ['CmdOrCtrl+Down'], treeOnly: true, words: 'unfold open' },
  collapseAll: { label: 'Collapse All', keys: ['CmdOrCtrl+Up'], treeOnly: true, words: 'fold close' },
  showTwoLevels: { label: 'Show Two Levels', keys: ['Alt+2'], treeOnly: true },
  showThreeLevels: { label: 'Show Three Levels', keys: ['Alt+3'], treeOnly: true },
  showFourLevels: { label: 'Show Four Levels', keys: ['Alt+4'], treeOnly: true },
  zoomIn: { label: 'Zoom In', keys: ['CmdOrCtrl+=', 'CmdOrCtrl+Plus'] },
  zoomOut: { label: 'Zoom Out', keys: ['CmdOrCtrl+-'] },
  actualSize: { label: 'Actual Size', keys: ['CmdOrCtrl+0'] },
  fitPage: { label: 'Fit Page', keys: ['CmdOrCtrl+1'] },
  fitWidth: { label: 'Fit Width', keys: ['CmdOrCtrl+2'] },
  pageList: { label: 'Page List', toggle: true, words: 'thumbnails sidebar' },
  inspector: { label: 'Inspector', toggle: true, words: 'properties fold hide show' },
  selectOnly: { label: 'Clicks Only Select', toggle: true },

  goToPage: { label: 'Go to Page…', keys: ['CmdOrCtrl+L'] },
  previousPage: { label: 'Previous Page' },
  nextPage: { label: 'Next Page' },
  firstPage: { label: 'First Page' },
  lastPage: { label: 'Last Page' },
  goBack: { label: 'Back', keys: ['CmdOrCtrl+['] },
  nextPane: { label: 'Next Pane', keys: ['F6'] },
  previousPane: { label: 'Previous Pane', keys: ['Shift+F6'] },

  createOutline: {
    label: 'Create Outline',
    keys: ['CmdOrCtrl+E'],
    words: 'generate automatic bookmarks table of contents',
  },
  outlineFromContents: {
    label: 'Create Outline From TOC…',
    keys: ['CmdOrCtrl+Shift+E'],
    words: 'generate bookmarks table of contents offset',
  },
  outlineFromHeadings: { label: 'Create Outline From Headings…', words: 'generate bookmarks' },
  outlineFromText: { label: 'Create Outline From Text…', words: 'paste bookmarks' },
  addSubheadings: { label: 'Add Subheadings From the Text', words: 'deeper sections children bookmarks' },
  linkContents: { label: 'Link TOC Lines To Target Pages…', words: 'clickable contents hyperlinks' },
  editAsText: { label: 'Edit as Text…' },
  checkOutline: { label: 'Check Outline…', words: 'review verify validate bookmarks' },
  pageLabels: { label: 'Page Labels…', words: 'numbering roman' },
  ocrLanguage: { label: 'OCR Language…', words: 'scan recognise recognize' },
  selectPageLinks: { label: 'Select All Links on This Page' },
  deleteLinks: { label: 'Delete Selected Links', words: 'remove hyperlinks' },
  outlineFromLinks: { label: 'Create Outline From Selected Links' },

  palette: { label: 'Command Palette…', keys: ['CmdOrCtrl+K', 'CmdOrCtrl+Shift+P'] },
  shortcuts: { label: 'Keyboard Shortcuts', keys: ['CmdOrCtrl+/'], words: 'keys help' },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;
export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

export function keysOf(command: Command, platform: Platform): readonly string[] {
  return (platform === 'mac' ? command.macKeys : undefined) ?? command.keys ?? [];
}
