import * as z from 'zod';
import { destinationOf } from '../../shared/outline/target';
import { pageTargetSchema } from '../../shared/outline/schema';
import { completeTarget } from '../../shared/outline/validate';
import { hasPages, useDocument } from '../document/store';
import { currentView } from './store';

const KEY = 'place';
const placeSchema = z.object({ file: z.string(), view: pageTargetSchema });

function storedPlace(): z.infer<typeof placeSchema> | undefined {
  try {
    return placeSchema.parse(JSON.parse(sessionStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

/** A reload returns to the place that was being read. */
export function keepPlace(): void {
  const place = storedPlace();
  useDocument.subscribe(({ opened, traits }, before) => {
    if (traits && !before.traits && place && opened?.file.id === place.file)
      useDocument.setState({ arrival: destinationOf(completeTarget(place.view)) });
  });
  addEventListener('pagehide', () => {
    const file = useDocument.getState().opened?.file.id;
    if (hasPages()) sessionStorage.setItem(KEY, JSON.stringify({ file, view: currentView() }));
  });
}
