import { useSyncExternalStore } from 'react';

/** A phone, either way up, or an upright tablet. `styles/small-screen.css` has the same query. */
const query = matchMedia('(max-width: 600px), (pointer: coarse) and (max-width: 860px), (pointer: coarse) and (max-height: 500px)');

function subscribe(onChange: () => void): () => void {
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

export const useSmallScreen = (): boolean => useSyncExternalStore(subscribe, () => query.matches);
