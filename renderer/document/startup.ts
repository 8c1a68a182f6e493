import type { Startup } from '../../shared/contract/requests';
import { DEFAULT_PREFERENCES, type Preferences } from '../../shared/preferences';
import { host } from '../host';
import { createStore } from '../ui/store';

/** What the host said when the window started; null until it has. */
export const useStartup = createStore<Startup | null>(null);

export function preferences(): Preferences {
  return useStartup.getState()?.preferences ?? DEFAULT_PREFERENCES;
}

/** Another window may have changed them, and saving a stale list would lose its presets or terms. */
export async function refreshPreferences(): Promise<void> {
  const { preferences, ocrLanguage } = await host.request('start', {});
  useStartup.setState((startup) => startup && { ...startup, preferences, ocrLanguage });
}

export async function setPreferences(changes: Partial<Preferences>): Promise<void> {
  useStartup.setState(
    (startup) => startup && { ...startup, preferences: { ...startup.preferences, ...changes } },
  );
  await host.request('setPreferences', changes);
}
