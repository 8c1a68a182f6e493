import type { CommandId } from '../../shared/commands';
import { assemblyActions } from '../assembly/actions';
import { helpActions } from '../commands/help';
import type { Action } from '../commands/registry';
import { documentActions } from '../document/actions';
import { exchangeActions } from '../exchange/actions';
import { findActions } from '../find/actions';
import { generateActions } from '../generate/actions';
import { inspectorActions } from '../inspector/actions';
import { labelActions } from '../labels/LabelsDialog';
import { outlineActions } from '../outline/actions';
import { pageActions } from '../pages/actions';
import { reviewActions } from '../review/actions';
import { viewerActions } from '../viewer/actions';
import { paneActions } from './panes';
import { pasteActions } from './paste';

/** The compiler checks that every command of the table has an action. */
export const ACTIONS: Record<CommandId, Action> = {
  ...documentActions,
  ...outlineActions,
  ...inspectorActions,
  ...pageActions,
  ...viewerActions,
  ...findActions,
  ...generateActions,
  ...exchangeActions,
  ...labelActions,
  ...assemblyActions,
  ...reviewActions,
  ...paneActions,
  ...pasteActions,
  ...helpActions,
};
