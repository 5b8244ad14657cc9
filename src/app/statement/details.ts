import { showSummary } from '../actions/tabs';
import { activeTab } from '../state/store';
import { ask } from '../state/worker';

/** Shows or hides the payments of the entry at a position in the view, and moves to that entry. */
export async function toggleDetails(position: number): Promise<void> {
  const tab = activeTab();
  const toggled = tab && (await ask((desk) => desk.toggleDetails(tab.summary.id, position)));
  if (!tab || !toggled) return;
  const cell = { ...tab.cursor, row: toggled.position };
  showSummary(toggled.summary, { cursor: cell, corner: cell });
}
