import { lazy } from '../../speed/lazy';

/** A text as the word lists have it: small letters with no accents, and `ue` as `u`, since files spell umlauts either way. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßłøæđ’]/g, (letter) => ({ ß: 'ss', ł: 'l', ø: 'o', æ: 'a', đ: 'd' })[letter] ?? "'")
    .replace(/([aou])e/g, '$1');

/** Any of some words, set apart by spaces. `-weg` is the end of a word, and `_` a space. */
function anyOf(words: string, start = '(?<![\\p{L}])'): () => RegExp {
  return lazy(() => {
    const all = folded(words.trim()).replaceAll('.', '\\.').split(/\s+/);
    const spelt = all.map((word) => (word.startsWith('-') ? word.slice(1) : start + word).replaceAll('_', ' '));
    return new RegExp(`(?:${spelt.join('|')})(?:(?<=\\.)|(?!\\p{L}))`, 'u');
  });
}

const FRENCH = anyOf(
  'rue avenue av. bd boulevard chemin place quai route impasse cours chaussée square faubourg allée_de allée_des allée_du',
);
const ENGLISH = anyOf(`street st road rd lane avenue ave close drive way place square terrace crescent gardens court row quay hill grove
  walk parade mews green broadway strand`);

/** The words that make a street's name, with the countries whose streets have them. */
const STREET_WORDS: readonly (readonly [countries: string, words: () => RegExp])[] = [
  [
    'DE AT CH LI',
    anyOf('-strasse -str. -str -weg -platz -gasse -allee -ring -damm -ufer -markt -graben -chaussee -gürtel -kai -steig am an_der im'),
  ],
  ['FR BE LU CH MC', FRENCH],
  ['NL BE', anyOf('-straat -laan -weg -gracht -plein -kade -dijk -singel -lei -dreef -markt -kaai')],
  ['IT CH SM VA', anyOf('via viale piazza piazzale corso largo vicolo strada v.le p.za contrada')],
  ['ES AD', anyOf('calle avenida avda plaza paseo carrer camino ronda passeig avinguda carretera rambla gran_via')],
  ['PT', anyOf('rua avenida av. praça travessa largo estrada alameda')],
  ['PL', anyOf('ul. ul ulica al. aleja aleje pl. plac os. rynek')],
  ['CZ SK', anyOf('-ova -ska -cka -ni náměstí nám. námestie třída ulice ulica cesta nábřeží')],
  ['HU', anyOf('utca út útja tér körút krt. u. rakpart')],
  ['RO MD', anyOf('str. strada bd. b-dul bulevardul calea șos. șoseaua aleea piața splaiul')],
  ['BG', anyOf('ул. бул. пл. улица булевард ul. bul. blvd')],
  ['SI HR RS ME', anyOf('ulica cesta trg avenija bulevar obala')],
  ['SE', anyOf('-gatan -vägen -gata -väg -torget -gränd')],
  ['DK', anyOf('-gade -vej -torv -plads')],
  ['NO', anyOf('-gate -gata -gaten -veien -vei -vegen -plass')],
  ['FI', anyOf('-katu -tie -kuja -väylä')],
  ['EE', anyOf('tänav tn mnt maantee pst puiestee tee')],
  ['LV', anyOf('iela bulvāris gatve prospekts')],
  ['LT', anyOf('g. gatvė pr. prospektas')],
  ['GR CY', anyOf('οδός λεωφόρος λεωφ. odos leoforos')],
  ['GB IE MT CY GI GG JE IM', ENGLISH],
  ['MT', anyOf('triq')],
];

export const namesStreet = (text: string): boolean => {
  const plain = folded(text);
  return STREET_WORDS.some(([, words]) => words().test(plain));
};

export const namesStreetIn = (text: string, country: string): boolean =>
  STREET_WORDS.some(([countries, words]) => countries.includes(country) && words().test(folded(text)));

export const namesFrenchStreet = (text: string): boolean => FRENCH().test(folded(text));
export const namesEnglishStreet = (text: string): boolean => ENGLISH().test(folded(text));

const BOXES = `postfach pf postbus postboks postbox box po_box p.o. p._o. pobox bp b.p. cs tsa cp c.p. boîte case_postale casella apartado
  apdo skrytka skr. pf. pl п.к. τ.θ. pošt. poštovní postafiók p.p. locked_bag private_bag`;

const WITHIN_BUILDINGS = `flat unit units suite floor level room apt apartment block building office dept attn c/o co. z.hd. z._hd. z.h. zh abt.
  abteilung gebäude geb. haus halle werk tor etage stock og eg top stiege tür raum zimmer büro whg wohnung block bât bâtiment étage appt
  app. appartement escalier porte bureau lot zi za zac chez bus bte scala piano int. interno edificio piso planta puerta local nave bajo
  bloque esc. parcela andar sala loja lote lok. lokal m. bud. budova patro byt bl. bloc sc. et. etaj ap. sector sectorul jud. județ
  бл. вх. ет. ап. офис ж.к. жк кв. em. emelet lgh km tel tel. fax kundennummer ref`;

const BOX = anyOf(BOXES);
const NO_STREET = anyOf(`${BOXES} ${WITHIN_BUILDINGS}`, '^');
const FLOOR = anyOf('floor étage etage stock og piano piso andar patro emelet sal tv th km izq izda dcha esq dto');

export const namesBox = (text: string): boolean => BOX().test(folded(text));

/** A box, a flat, a floor or a person to ask for: it may have a number, and is neither the street nor the town. */
export const isDetail = (text: string): boolean => NO_STREET().test(folded(text)) || FLOOR().test(folded(text));
