import type { Fault } from '../model/finding';
import type { FileRecord } from '../model/record';
import type { FileCodec, Syntax } from '../model/syntax';

/** Adds faults that only a record's whole text shows, such as its length with padding and quotes. */
export function withRecordFaults(
  syntax: Syntax,
  faultsIn: (text: string, record: FileRecord, codec: FileCodec) => readonly Fault[],
): Syntax {
  const extended = <File extends { codec: FileCodec }>(file: File): File => {
    const { codec } = file;
    const faultsOf = (record: FileRecord): readonly Fault[] => {
      const own = codec.faultsOf(record);
      return own.length > 0 ? own : faultsIn(codec.textOf(record, record.values), record, codec);
    };
    const { reread: plain } = codec;
    const reread: FileCodec['reread'] = plain && ((text, form) => extended(plain(text, form)));
    return { ...file, codec: { ...codec, faultsOf, reread } };
  };
  return {
    ...syntax,
    read: async (...given) => extended(await syntax.read(...given)),
    create: async (shape, today) => extended(await syntax.create(shape, today)),
  };
}
