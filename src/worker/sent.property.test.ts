// Plays random saves, edits and answers against a plain model of a bank.
import { expect, it } from 'vitest';
import { dossierOf } from '../engine/sent/dossier';
import { toUnits } from '../model/money';
import { Refusal } from '../model/refusal';
import { mt940, pain001, pain002, sepaPayments } from '../testing/files';
import { TestTab } from '../testing/tab';
import { deskFiles } from './desk-files';
import fc from 'fast-check';

const PAYMENTS = sepaPayments(6);
const idsIn = (text) => Array.from(text.matchAll(/<EndToEndId>(.*?)</g), ([, id]) => id);
const paymentWith = (id) => PAYMENTS.find((payment) => payment.id === id);

/** Takes a file once under each id, and has several things to say of it. `rejects` and `takes` are what each of them says clearly. */
function answersTo({ text, sending }, luck) {
  const [messageId, ids] = [/<MsgId>(.*?)</.exec(text)[1], idsIn(text)];
  const rejected = ids.filter((_, place) => (luck >> place) % 2 === 1);
  const taken = ids.filter((id) => !rejected.includes(id));
  const listing = (some) => [{ id: '', payments: some.map((id) => ({ id, status: 'RJCT', reason: 'AC04' })) }];
  const halves = [rejected.slice(0, 1), rejected.slice(1)].filter((half) => half.length > 0);
  const answers = [
    { text: pain002({ messageId, status: 'ACTC', created: '2026-12-09T09:00:00' }), rejects: [] },
    ...(taken.length === 0
      ? [{ text: pain002({ messageId, status: 'RJCT', reason: 'FF01' }), rejects: rejected }]
      : halves.map((half, index) => ({ text: pain002({ messageId, status: index ? 'PART' : undefined }, listing(half)), rejects: half }))),
    {
      text: ids
        .map((id, place) => `${luck % 3 ? id : `Record ${place + 1}`} ${taken.includes(id) ? 'Accepted' : 'Rejected AC04'}`)
        .join('\n'),
      rejects: rejected,
    },
    ...(taken.length > 0 ? [{ text: mt940(taken.map(paymentWith)), rejects: [], isStatement: true }] : []),
  ];
  return { messageId, taken, answers: answers.map((answer) => ({ ...answer, sending, taken })) };
}

class Journey {
  seenIds = new Set();
  waiting = [];
  /** By the bank, and in the files of which Batchdesk has heard anything. */
  taken = new Set();
  takenInAnswered = new Set();
  answeredIds = new Set();
  /** A partial rejection implies that the rest is accepted, so each file's rejections must have been heard. */
  untold = new Set();

  constructor(tab, text) {
    this.tab = tab;
    this.latest = { text, sending: 0 };
  }

  upload(luck) {
    const { messageId, taken, answers } = answersTo(this.latest, luck);
    if (this.seenIds.has(messageId)) return;
    this.seenIds.add(messageId);
    for (const id of idsIn(this.latest.text)) {
      if (taken.includes(id)) this.taken.add(id);
      else this.untold.add(`${id} ${messageId}`);
    }
    this.waiting.push(...answers.map((answer) => ({ ...answer, messageId })));
  }

  async hear(luck) {
    const [answer] = this.waiting.splice(luck % Math.max(1, this.waiting.length), 1);
    if (!answer) return;
    await this.tab.hear(answer.text, answer.sending);
    if (answer.isStatement) return;
    this.answeredIds.add(answer.messageId);
    for (const id of answer.taken) this.takenInAnswered.add(id);
    for (const id of answer.rejects) this.untold.delete(`${id} ${answer.messageId}`);
  }

  async save(repeatsAccepted) {
    const text = await this.tab.save({ repeatsAccepted });
    if (!text || idsIn(text).length === 0) return;
    this.latest = { text, sending: dossierOf(this.tab.document).saved.length };
    if (repeatsAccepted) return;
    expect(idsIn(text).filter((id) => this.takenInAnswered.has(id))).toEqual([]);
    expect([...this.answeredIds]).not.toContain(/<MsgId>(.*?)</.exec(text)[1]);
  }

  edit(command) {
    try {
      this.tab.run(command);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
    }
  }

  check() {
    const { document, summary } = this.tab;
    for (const row of document.rows) {
      const id = document.view(row).value('endToEndId');
      if (!this.taken.has(id) && ![...this.untold].some((one) => one.startsWith(id)))
        expect([id, dossierOf(document).fateOf(row).state]).not.toContainEqual(expect.stringMatching(/^(accepted|paid)$/));
    }
    for (const { original, parts } of summary.answer?.proof ?? []) {
      const answered = [...dossierOf(document).fates].flatMap(([row, { first }]) =>
        first ? paymentWith(row.values.endToEndId).amount : [],
      );
      const sumOf = (amounts) => amounts.reduce((sum, amount) => sum + toUnits(amount), 0n);
      expect([sumOf(Object.values(parts).map(({ amount }) => amount)), toUnits(original)]).toEqual([sumOf(answered), sumOf(answered)]);
    }
  }
}

const rowAt = (luck) => ({ top: luck % 6, bottom: luck % 6 });
const MOVES = {
  upload: (journey, luck) => journey.upload(luck),
  hear: (journey, luck) => journey.hear(luck),
  save: (journey, luck) => journey.save(luck % 5 === 0),
  resend: async (journey, luck) => {
    journey.edit({ do: 'resend-failed' });
    await journey.save(false);
    journey.upload(luck);
  },
  renew: (journey) => journey.edit({ do: 'renew-ids' }),
  type: (journey, luck) => journey.edit({ do: 'set', range: { ...rowAt(luck), keys: ['creditorName'] }, typed: `Mended ${luck}` }),
  rows: (journey, luck) => journey.edit({ do: ['hold', 'release', 'release', 'delete', 'move-up'][luck % 5], rows: rowAt(luck) }),
  undo: (journey) => journey.edit({ do: 'undo' }),
  reload: (journey) => journey.tab.reload(),
};

it('nothing that the bank took is exported again without consent, nothing rejected is called accepted, and the proof adds up', async () => {
  const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES), 'hear', 'hear', 'hear', 'save', 'resend'), fc.nat(63));
  let resends = 0;
  await fc.assert(
    fc.asyncProperty(fc.nat(63), fc.array(move, { minLength: 8, maxLength: 24 }), async (luck, moves) => {
      deskFiles.clear();
      const text = pain001([PAYMENTS.slice(0, 3), PAYMENTS.slice(3)]);
      const journey = new Journey(await TestTab.open('run.xml', text), text);
      if (luck % 4 > 0) journey.upload(luck);
      for (const [name, own] of moves) {
        await MOVES[name](journey, own);
        journey.check();
      }
      resends += Number(journey.seenIds.size > 1);
    }),
    { seed: 23, numRuns: 80 },
  );
  expect(resends).toBeGreaterThan(10);
}, 120_000);
