import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exampleDocument } from '../engine/convert/build';
import { saveDocument } from '../engine/export/write';
import { readDocument } from '../engine/open/open';
import { walk } from '../model/record';
import { Refusal } from '../model/refusal';
import { encode } from '../syntax/encoding/code-pages';
import { splitLines } from '../syntax/text-file';
import { LAYOUTS } from '../testing/catalogue';
import { openText } from '../testing/documents';
import { TestTab } from '../testing/tab';
import { desk } from './desk';
import { deskFileOf } from './desk-files';
import { blobsOf, contextOf } from './opening';
import { pieceOnLine } from './source';

const TEXT_FAMILIES = ['delimited', 'fixed-width', 'lines', 'tags', 'key-value', 'xml'];
const EDITABLE = LAYOUTS.filter(({ direction, syntax }) => direction !== 'download' && TEXT_FAMILIES.includes(syntax.family));

const spliced = (text, at, gone, come) => text.slice(0, at % (text.length + 1)) + come + text.slice((at % (text.length + 1)) + gone);
const RETYPINGS = {
  split: (text, at) => spliced(text, at, 0, '\n'),
  join: (text) => text.replace('\n', ''),
  empty: () => '',
  double: (text) => text + text,
  cut: (text, at) => spliced(text, at, 3, ''),
  digit: (text, at) => spliced(text, at, 1, '7'),
  quote: (text, at) => spliced(text, at, 0, '"'),
  other: (_text, _at, other) => other,
  before: (text, _at, other) => other + text,
};

const asTyped = (text) => text.replaceAll('\r\n', '\n');
const textOf = ({ storage, root }) => Array.from(storage.codec.pieces(root), ({ text }) => text).join('');

function stateOf(document) {
  const records = walk(document.root);
  const isInName = (key) => document.schema.field(key)?.part === 'file-name';
  return {
    text: textOf(document),
    records: records.map(({ level, values, parent }) => [
      level,
      records.indexOf(parent),
      Object.entries(values)
        .filter(([key]) => !isInName(key))
        .sort(),
    ]),
    payments: document.rows.map((row) => ['amount', 'currency', 'date'].map((role) => document.view(row).role(role))),
    findings: document.findings.all.map(({ rule, field, line, record }) => [
      rule,
      field,
      line ?? record.source?.line,
      records.indexOf(record),
    ]),
  };
}

function opened({ layout, storage, context }, text) {
  const { name, form } = storage;
  const marked = (form.bom ? '\ufeff' : '') + text;
  return layout.table
    ? openText(
        marked,
        LAYOUTS.find(({ id }) => id === layout.id),
        { ...context, name, storedAs: form.encoding },
      )
    : readDocument([{ name, bytes: encode(marked, form.encoding) }], layout, context, form.encoding);
}

const edits = fc.array(
  fc.record({
    how: fc.constantFrom(...Object.keys(RETYPINGS)),
    line: fc.nat(9999),
    other: fc.nat(9999),
    at: fc.nat(9999),
    first: fc.constantFrom(undefined, undefined, 'duplicate', 'delete'),
  }),
  { minLength: 1, maxLength: 3 },
);

it.each(EDITABLE.map((layout, index) => [layout.id, layout, index]))(
  'gives what opening the edited text gives, in one step that outlasts a reload: %s',
  async (_id, layout, index) => {
    const files = blobsOf(await saveDocument(await exampleDocument(layout, contextOf())));
    const property = fc.asyncProperty(edits, async (list) => {
      const { summary, origin } = await desk.openAs(files, { layout: layout.id });
      desk.close(summary.id);
      const tab = await TestTab.resume(origin, []);
      for (const { how, line, other, at, first } of list) {
        if (first) tab.run({ do: first, rows: { top: 0, bottom: 0 } });
        const { count } = desk.source(tab.id, { top: 0, bottom: 0 });
        if (count === 0) break;
        const [before, steps] = [stateOf(tab.document), tab.document.history.length];
        const piece = pieceOnLine(deskFileOf(tab.id), line % count);
        // A table's columns are chosen once, when it is opened.
        if (layout.table && piece.record.level === 'file') continue;
        const typed = RETYPINGS[how](asTyped(piece.text), at, asTyped(desk.sourceText(tab.id, other % count)));
        const { pieces } = deskFileOf(tab.id).memo('source');
        const ending =
          splitLines(piece.text + before.text)
            .map((text) => /\r?\n$/.exec(text)?.[0])
            .find(Boolean) ?? tab.document.storage.form.lineEnd;
        const edited = pieces.map((one) => (one === piece ? typed.replaceAll('\n', ending) : one.text)).join('');
        if (edited === before.text) continue;
        const wanted = await opened(tab.document, edited).catch((cause) => (cause instanceof Refusal ? undefined : Promise.reject(cause)));
        const command = { do: 'set-source', line: line % count, text: typed };
        if (!wanted) {
          expect(() => tab.run(command)).toThrow(Refusal);
          continue;
        }
        tab.run(command);
        const after = stateOf(tab.document);
        expect(after).toEqual(stateOf(wanted));
        expect(tab.document.history.length).toBe(steps + 1);
        await tab.reload();
        expect(stateOf(tab.document)).toEqual(after);
        tab.run({ do: 'undo' });
        expect(stateOf(tab.document)).toEqual(before);
        tab.run({ do: 'redo' });
        expect(stateOf(tab.document)).toEqual(after);
      }
    });
    await fc.assert(property, { seed: 20261225 + index, numRuns: 4, endOnFailure: true });
  },
);
