import { describe, expect, it } from 'vitest';
import { decode, encode, ENCODINGS } from './code-pages';
import { guessEncoding } from './guess';

const listOf = (names: string): string[] => names.split(/,\s+/);

const RUSSIAN = listOf(`Ким, Цой Юрий, Ольга Петрова, Щербаков Фёдор, Эльвира Юсупова, ООО Восход, Аванс, Оплата по счету, Тимур Искаков,
  Объём услуг, Яков Рыжих, Хусу Шух`);
const UKRAINIAN = listOf(`Євген Коваль, Київ, Іван Гнатюк, Сергєєв Ігор, Їжак Юлія, Ґалаґан Олег, Мар'яна Заєць, Україна, Ілля,
  Надія Воробйова, Премія Олексієнко, Зарплата Ніни, Ананьєв, Таїсія`);
const KAZAKH = listOf(`Айгүл, Бағдат, Жұмабаев Ерлан, Сәуле, Өмірзақ, Қайратұлы, Таңат, Үміт Ғани, Гауһар Ким, Мағжан, Төлеген, Ғалым`);
const BULGARIAN = listOf('Щерю Юруков, Данък сгради, Ъгъл ЕООД, Наем, Пътно строителство, Йордан Желев');
const CZECH = listOf('Růžena Šťastná, Železářství Kříž, Nájem, Říha, Žluťoučký kůň, Šárka');
const WESTERN = listOf('Hélène Lefèvre, François Müller, João Gonçalves, Søren Ångström, Niccolò Città, José Muñoz, Michèle');
const LATVIAN = listOf('Ilze Bērziņa, Jānis Kalniņš, Rēķins, Rīga, Ķēniņš, Ozoliņš');

/** Every file of two rows that the names make, as they are and in capitals. */
const filesOf = (names: readonly string[]): string[] =>
  names
    .flatMap((first, index) => names.slice(index + 1).map((second) => `1;${first};150.00\r\n2;${second};75.50\r\n`))
    .flatMap((text) => [text, text.toUpperCase()]);

/** Several code pages may read a text alike, so it is the text that is compared. */
function misread(texts: readonly string[], storedAs: string, accepted: readonly string[]): string[] {
  return texts.flatMap((text) => {
    const bytes = encode(text, storedAs);
    const read = decode(bytes, guessEncoding(bytes, accepted));
    return read === text ? [] : [`${text} as ${read}`.replaceAll('\r\n', ' ')];
  });
}

const UKRAINIAN_BANKS = [['windows-1251'], ['cp1125'], ['cp866'], ['windows-1251', 'cp1125', 'cp866'], ['utf-8'], ENCODINGS];
const KAZAKH_BANK = ['utf-8', 'kz-1048', 'windows-1251', 'cp866'];
const LATVIAN_BANK = ['cp866', 'cp775'];

/** CP866 lacks і and ґ, and programs that write it use a Latin i and г. */
const inCp866 = (text: string): string => text.replace(/[іІґҐ]/g, (letter) => 'iIгГ'.charAt('іІґҐ'.indexOf(letter)));

describe('the encoding of a file of two rows', () => {
  it.each([
    ['Western', filesOf(WESTERN), ['utf-8', 'windows-1252'], [['utf-8'], ENCODINGS]],
    ['Russian', filesOf(RUSSIAN), ['utf-8', 'windows-1251', 'cp866'], [...UKRAINIAN_BANKS, KAZAKH_BANK, LATVIAN_BANK]],
    ['Ukrainian', filesOf(UKRAINIAN), ['utf-8', 'windows-1251', 'cp1125'], UKRAINIAN_BANKS],
    ['Ukrainian with stand-ins', filesOf(UKRAINIAN).map(inCp866), ['cp866'], UKRAINIAN_BANKS],
    ['Kazakh', filesOf(KAZAKH), ['utf-8', 'kz-1048'], [KAZAKH_BANK]],
    ['Bulgarian', filesOf(BULGARIAN), ['utf-8', 'windows-1251'], [['windows-1251'], ['utf-8', 'windows-1251'], ['utf-8'], ENCODINGS]],
    ['Czech', filesOf(CZECH), ['utf-8', 'windows-1250'], [['windows-1250'], ['utf-8'], ENCODINGS]],
    ['Latvian', filesOf(LATVIAN), ['utf-8', 'cp775', 'windows-1257'], [LATVIAN_BANK]],
  ])('is told for %s', (_language, texts, encodings, banks) => {
    const wrong = encodings.flatMap((storedAs) =>
      banks.flatMap((accepted) => misread(texts, storedAs, accepted).map((reading) => `${storedAs} for ${accepted.join()}: ${reading}`)),
    );
    expect(wrong).toEqual([]);
  });
});

describe('guessEncoding', () => {
  it('gives plain ASCII the bank’s own encoding', () => {
    expect(guessEncoding(encode('1;Smith', 'utf-8'), ['cp866', 'utf-8'])).toBe('cp866');
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be'])('knows %s with or without its mark', (encoding) => {
    const guesses = ['\ufeff', ''].map((mark) => guessEncoding(encode(`${mark}1;Ольга Петрова;150.00\r\n`, encoding), ['windows-1251']));
    expect(guesses).toEqual([encoding, encoding]);
  });

  it.each([
    ['тов', 'cp866'],
    ['Ні', 'windows-1251'],
  ])('is not misled where %s in %s happens to be sound UTF-8', (word, encoding) => {
    expect(misread([`1;${word};150.00\r\n`], encoding, [encoding])).toEqual([]);
  });

  it.each(['株式会社 山田', 'Ωμέγα ΑΕ', '5 €', 'Ğ', 'Nguyễn', 'Müller'])('keeps UTF-8 for %s, which the bank’s code page lacks', (name) => {
    for (const accepted of ['windows-1250', 'windows-1251', 'cp866']) expect(misread([`1;${name};1.00`], 'utf-8', [accepted])).toEqual([]);
  });

  it('finds the only letters of a long file at its end, and UTF-8 that a sample cuts in two', () => {
    expect(misread([`${'1;Smith;1.00\r\n'.repeat(9000)}2;Ольга;1.00`], 'cp866', ['windows-1251'])).toEqual([]);
    expect(guessEncoding(encode('1;Ольга', 'utf-8').slice(0, -1), ['windows-1251'])).toBe('utf-8');
  });
});

it('does not take a rare Ukrainian letter for a Kazakh one', () => {
  const texts = ['Іваненко Ґ.П.;Оплата', 'ТОВ "Інтерґейт Холдинґ";Лізинґ', 'Ґґ Єє Її Іі', 'Ї'.repeat(40), 'Ґ'.repeat(40)];
  expect(
    misread(
      texts.map((text) => `1;${text};Оплата;150.00`),
      'windows-1251',
      ['windows-1251'],
    ),
  ).toEqual([]);
});

describe('signs at figures', () => {
  it.each(['1\xa0250,50', '1’250.50', '£1,250.50', '250,50 €', '250,50\xa0€', '€ 7.50', '1250\xa0', 'DE89\xa03704\xa00044'])(
    'are not taken for Cyrillic letters in %s',
    (figure) => expect(misread([`Name;Amount\r\nIda Rowan;${figure}\r\n`], 'windows-1252', ENCODINGS)).toEqual([]),
  );

  it('leave a Cyrillic letter at a number what it is', () => {
    for (const encoding of ['cp866', 'windows-1251'])
      expect(misread(['Ольга;д. 12а;2026 г.;1250.50\r\n'], encoding, ENCODINGS)).toEqual([]);
  });
});
