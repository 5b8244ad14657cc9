import type { Values } from '../../model/record';
import { LINE_BREAK } from '../text-file';
import type { PartCodec } from './parts';

/** A part whose `last` line has another before it, where the field `key` is filled. */
export function withLineBefore(first: PartCodec, key: string, last: PartCodec): PartCodec {
  const linesOf = (text = ''): [first: string | undefined, last: string | undefined] => {
    const lines = text.split(LINE_BREAK).filter((line) => line.trim() !== '');
    return [lines.at(-2), lines.at(-1)];
  };
  return {
    refuses: last.refuses,
    read(text, context) {
      const [before, own = ''] = linesOf(text);
      const [one, other] = [before === undefined ? undefined : first.read(before, context), last.read(own, context)];
      return { values: { ...one?.values, ...other.values }, faults: [...(one?.faults ?? []), ...(other.faults ?? [])] };
    },
    write(values, context, previous) {
      const [before, own] = linesOf(previous?.text);
      const was = (text: string | undefined): { text: string; values: Values } | undefined =>
        previous && text !== undefined ? { text, values: previous.values } : undefined;
      const opening = values[key] ? first.write(values, context, was(before)) + context.lineEnd : '';
      return opening + last.write(values, context, was(own));
    },
  };
}
