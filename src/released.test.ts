// The command's part is in e2e/released.spec.ts.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { schemaOf } from './engine/document/schema';
import { isRole, PARTIES, PARTY_FACTS, PAYMENT_FACTS } from './model/payment';
import { LAYOUTS } from './testing/catalogue';
import { pain001, ppfCsv, sepaPayments } from './testing/files';
import { keysInAny, lostFrom } from './testing/released';
import ts from 'typescript';
import * as api from './api';

describe('what is released', () => {
  it('keeps each layout and the keys of its fields', () => {
    const keys = LAYOUTS.map((layout) => [layout.id, schemaOf(layout).fields.map(({ key }) => key)]);
    expect(lostFrom('fields', Object.fromEntries(keys))).toEqual([]);
  });

  it('keeps each setting and its choices', () => {
    const choices = LAYOUTS.flatMap(({ id, settings = {} }) =>
      Object.entries(settings).map(([key, setting]) => [`${id} ${key}`, Object.keys(setting.choices)]),
    );
    expect(lostFrom('settings', Object.fromEntries(choices))).toEqual([]);
  });

  it('keeps each role', () => {
    const ofParties = PARTIES.map((party) => [party, PARTY_FACTS.filter((fact) => isRole(`${party}.${fact}`))]);
    expect(lostFrom('roles', { payment: PAYMENT_FACTS.filter(isRole), ...Object.fromEntries(ofParties) })).toEqual([]);
  });

  it('keeps the API’s exports, and the members of its types', () => {
    const path = join(import.meta.dirname, 'api/index.ts');
    const program = ts.createProgram([path], {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    });
    const checker = program.getTypeChecker();
    const declared = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map((symbol) => [symbol.name, checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name)]);
    expect(lostFrom('exports', { values: Object.keys(api), ...Object.fromEntries(declared) })).toEqual([]);
  });

  it('keeps the keys of what the API’s functions give', async () => {
    const open = (name: string, text: string) => api.open({ name, bytes: new TextEncoder().encode(text) });
    const faulty = ppfCsv(2, (number) => ({ 2: { symbol: '70 02' } })[number]).replace(',,7001,,', ',0308,7001,55,');
    const batches = [await open('faulty.csv', faulty), await open('run.xml', pain001([sepaPayments(2)]))];
    const { name, message, code } = await open('invoice.pdf', '%PDF-1.7').catch((cause) => cause);
    const returned = {
      listLayouts: keysInAny(api.listLayouts()),
      open: keysInAny(batches),
      check: keysInAny(batches.map(api.check)),
      convert: keysInAny([await api.convert(batches[0], 'cz.csob.abo')]),
      save: keysInAny(await api.save(batches[1])),
      BatchdeskError: keysInAny([{ name, message, code }]),
    };
    expect(lostFrom('returned', returned)).toEqual([]);
  });
});
