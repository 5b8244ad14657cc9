import type { Level, Values } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import { valueFault } from '../../syntax/xml';
import type { ElementTable, Place } from './element-table';
import { companionOf, spellingsOf } from './renamings';

/** Where one of the source's values goes in the target. */
export interface Move {
  from: string;
  /** Absent where the target has no place for it. */
  to?: string;
  /** Replaces `to` where the target's element takes fewer values than the source's. */
  keyFor?(value: string): string | undefined;
  /** A key and a value that the target demands beside it. */
  companion?: readonly [key: string, value: string];
}

export const destinationOf = ({ to, keyFor }: Move, value: string): string | undefined => (keyFor ? keyFor(value) : to);

/** Gives the target's place for an element that the source's table may have no field for. */
function placeFor(source: ElementTable, target: ElementTable, { level, path }: Place): Place | undefined {
  const own = source.pathsAt(level);
  // What a group says holds for its rows, which may have the element that the older group lacks.
  const levels: Level[] = level === 'group' && own.valueType(path) ? [level, 'row'] : [level];
  // One repetition too many is a fault of the source, and stays to be marked.
  const fits = (place: Place): boolean => {
    const paths = target.pathsAt(place.level);
    return paths.valueType(place.path) !== undefined && (!paths.isSurplus(place.path) || own.isSurplus(path));
  };
  return levels.flatMap((inner) => spellingsOf(path).map((spelling) => ({ level: inner, path: spelling }))).find(fits);
}

/** A sound code that the target's list lacks becomes a proprietary one where it can. A BIC stays, to be marked. */
function narrowing(source: ElementTable, target: ElementTable, from: Place, to: Place): Move['keyFor'] {
  const paths = target.pathsAt(to.level);
  const [was, now] = [source.pathsAt(from.level).valueType(from.path), paths.valueType(to.path)];
  if (!was || was === now || now?.pattern) return undefined;
  const proprietary = { level: to.level, path: to.path.replace(/\/Cd$/, '/Prtry') };
  const instead = proprietary.path !== to.path && paths.valueType(proprietary.path) ? target.keyAt(proprietary) : undefined;
  const usual = target.keyAt(to);
  return (value) => (valueFault(value, now, to.path) && !valueFault(value, was, from.path) ? instead : usual);
}

function moveOf(source: ElementTable, target: ElementTable, key: string): Move {
  if (source.fields.has(key) && target.fields.has(key)) return { from: key, to: key };
  const from = source.placeOf(key);
  const to = from && placeFor(source, target, from);
  if (!from || !to) return { from: key };
  const companion = to.path === from.path ? undefined : companionOf(to.path);
  return {
    from: key,
    to: target.keyAt(to),
    keyFor: narrowing(source, target, from, to),
    companion: companion && [target.keyAt({ level: to.level, path: companion.path }), companion.value],
  };
}

/** Tells the keys that stand in an element which these keys leave incomplete. */
function incompleteAmong(table: ElementTable, keys: readonly string[]): (key: string) => boolean {
  const places = keys.flatMap((key) => table.placeOf(key) ?? []);
  const filledAt = (level: Level): string[] => places.filter((place) => place.level === level).map(({ path }) => path);
  return (key) => {
    const place = table.fields.has(key) ? undefined : table.placeOf(key);
    return place !== undefined && table.pathsAt(place.level).isInIncomplete(place.path, filledAt(place.level));
  };
}

/** Gives the moves of a payment's values, which are listed from its row outwards. */
export function movesBetween(source: ElementTable, target: ElementTable): (values: Values) => readonly Move[] {
  const known = new Map<string, Move>();
  const moveFor = (key: string): Move => known.get(key) ?? known.set(key, moveOf(source, target, key)).get(key) ?? { from: key };
  return perKeys((keys) => {
    const moves = keys.map(moveFor);
    // Where two values want one place, the one that had it already keeps it.
    const taken = new Set(moves.flatMap(({ from, to }) => (from === to ? to : [])));
    const placed = moves.map((move) => {
      if (!move.to || move.from === move.to) return move;
      if (taken.has(move.to)) return { from: move.from };
      taken.add(move.to);
      return move;
    });
    // The rest of an element goes with its required part. One that the source had incomplete stays, to be marked.
    const arriving = placed.flatMap(({ to, companion }) => [to ?? [], companion?.[0] ?? []].flat());
    const [was, is] = [incompleteAmong(source, keys), incompleteAmong(target, arriving)];
    return placed.map((move) => (move.to && is(move.to) && !was(move.from) ? { from: move.from } : move));
  });
}
