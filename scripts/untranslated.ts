// `npm run untranslated -- cs` prints the English texts that a language lacks, in the shape of its file, with the optional phrases too.
// With no language it names what each lacks of the texts that a release must have, and with --check it fails if that is anything.
import { phrasesInUse } from '../src/testing/phrases';
import { languageFiles, textsToTranslate, untranslated } from '../src/testing/translations';

const files = languageFiles();
const { required, optional } = phrasesInUse();
const asked = process.argv.slice(2).find((argument) => argument !== '--check');

if (asked) {
  console.log(JSON.stringify(untranslated(textsToTranslate(asked, [...required, ...optional]), files.get(asked)), undefined, 1));
} else {
  const lines = [...files].flatMap(([language, file]) =>
    Object.entries(untranslated(textsToTranslate(language, required), file)).map(
      ([part, texts]) => `${language} lacks ${part}: ${Object.keys(texts).join(', ')}`,
    ),
  );
  if (lines.length > 0) {
    console.log(`${lines.join('\n')}\n\n\`npm run untranslated -- LANGUAGE\` prints the English, to translate in src/messages/languages/.`);
    if (process.argv.includes('--check')) process.exitCode = 1;
  }
}
