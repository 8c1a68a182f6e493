// What speaks against a place in the outline. A consistent outline meets no objection.
import type { Decision } from '../../signs';
import type { Placement } from '../placement';
import { BY_INDENT, BY_TYPE } from './looks';
import { BY_NUMBER } from './numbers';
import { BY_ROLE } from './roles';
import { BY_WITNESS } from './witnesses';

export const PLACE_IN_OUTLINE: Decision<Placement> = {
  name: 'place in the outline',
  describe: ({ entry, parent }) => `${entry.title} under ${parent?.entry.title ?? 'nothing'}`,
  signs: [...BY_NUMBER, ...BY_ROLE, ...BY_INDENT, ...BY_TYPE, ...BY_WITNESS],
};
