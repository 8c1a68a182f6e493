import type { ItemFields } from '../../../shared/outline/model';
import { enclose, toUserSpace } from '../../text/frame';
import { aimAt } from '../targets/locate';
import type { Numbered } from './sequence';
import { keyOfStyle } from './styles';

export function rowOf(own: Numbered): ItemFields {
  const { title, page, frame, boxes, look } = own;
  const style = [keyOfStyle(own), look.ink].join();
  return {
    title,
    target: aimAt(own, boxes),
    origin: { page, rect: toUserSpace(frame, enclose(boxes)), style },
  };
}
