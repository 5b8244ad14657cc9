// Prints the English texts that a language lacks, in the shape of its file: npm run untranslated -- cs
import { existsSync, readFileSync } from 'node:fs';
import { catalogue } from '../src/messages/catalogue';
import { page } from '../src/messages/en/page';
import { phrasesInUse } from '../src/testing/phrases';

const path = `src/messages/languages/${process.argv[2]}.json`;
const translated: Record<string, object | undefined> = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
const { required, optional } = phrasesInUse();
const { findings, ...others } = catalogue();
// A rule's concern is not a text.
const sentences = Object.fromEntries(Object.entries(findings).map(([rule, texts]) => [rule, texts.slice(0, 2)]));
const english = { page, ...others, findings: sentences, phrases: Object.fromEntries([...required, ...optional].map((text) => [text, ''])) };

const lacking = Object.entries(english).map(([part, texts]) => [
  part,
  Object.fromEntries(Object.entries(texts).filter(([key]) => !(key in (translated[part] ?? {})))),
]);
console.log(JSON.stringify(Object.fromEntries(lacking), undefined, 1));
