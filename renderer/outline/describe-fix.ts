import type { LabelRange } from '../../shared/labels';
import type { Fix } from '../../shared/outline/fault';
import { count } from '../ui/text';
import { describePage } from '../viewer/page-numbers';

export function describeFix(fix: Fix, labels: readonly LabelRange[]): string {
  switch (fix.kind) {
    case 'retarget':
      return `Aim at page ${describePage(labels, fix.target.page)}`;
    case 'retitle':
      return `Name it “${fix.title}”`;
    case 'level':
      return `${fix.by > 0 ? 'Indent' : 'Outdent'} it by ${count(Math.abs(fix.by), 'level')}`;
    case 'insert':
      return `Add “${fix.title}” after it`;
    case 'sort':
      return 'Sort by position';
    case 'delete':
      return 'Delete the item';
  }
}
