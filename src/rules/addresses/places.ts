// The names by which an address tells its country, and those of regions, which are easily taken for towns.
import { lazy } from '../../speed/lazy';
import { isCountry, SEPA_COUNTRIES } from '../countries';
import { folded } from './words';

const keyOf = (name: string): string => folded(name).replace(/[^\p{L}\d]/gu, '');
const namesIn = (list: string): string[] => list.split(',').map(keyOf);

const LANGUAGES = 'en de fr it es pt nl pl cs sk hu ro bg el sv da nb fi et lv lt sl hr'.split(' ');
const OUTSIDE_SEPA = 'AE AU BA BR BY CA CN HK IL IN JP KZ MX NZ RU SG TR UA US ZA'.split(' ');

const OTHER_NAMES: Readonly<Record<string, string>> = {
  CZ: 'Czech Republic, Česká republika, Tschechische Republik, ČR',
  DE: 'BRD, Bundesrepublik Deutschland',
  GB: 'UK, England, Scotland, Wales, Northern Ireland, Great Britain, Großbritannien',
  GR: 'Hellas',
  IE: 'Republic of Ireland, Éire',
  NL: 'The Netherlands, Holland',
  SK: 'Slovak Republic, Slovenská republika',
  US: 'USA, United States of America',
};

const countriesByName = lazy(() => {
  const countries = [...SEPA_COUNTRIES, ...OUTSIDE_SEPA];
  const usual = LANGUAGES.flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    return countries.map((country) => [keyOf(names.of(country) ?? country), country] as const);
  });
  const others = Object.entries(OTHER_NAMES).flatMap(([country, list]) => namesIn(list).map((name) => [name, country] as const));
  return new Map([...usual, ...others]);
});

/** By its code, or by its name in one of Europe's languages. */
export const countryCalled = (name: string): string | undefined => (isCountry(name) ? name : countriesByName().get(keyOf(name)));

/** The larger towns, which tell the country of an address that names none, and the town of one that has no postcode. */
const TOWNS: Readonly<Record<string, string>> = {
  AT: 'Wien, Vienna, Graz, Linz, Salzburg, Innsbruck, Klagenfurt, Villach, Wels, St. Pölten, Dornbirn, Bregenz, Feldkirch, Steyr',
  BE: 'Bruxelles, Brussel, Brussels, Antwerpen, Antwerp, Gent, Liège, Charleroi, Brugge, Namur, Leuven, Mechelen, Hasselt, Mons',
  BG: 'София, Sofia, Пловдив, Plovdiv, Варна, Varna, Бургас, Burgas, Русе, Ruse, Стара Загора, Stara Zagora, Плевен, Pleven',
  CH: 'Zürich, Genève, Geneva, Genf, Basel, Bern, Lausanne, Luzern, Winterthur, St. Gallen, Lugano, Zug, Chur, Schaffhausen, Fribourg, Neuchâtel, Aarau',
  CY: 'Nicosia, Lefkosia, Limassol, Larnaca, Paphos',
  CZ: 'Praha, Prague, Prag, Brno, Ostrava, Plzeň, Liberec, Olomouc, České Budějovice, Hradec Králové, Pardubice, Zlín, Jihlava',
  DE: `Berlin, Hamburg, München, Munich, Köln, Cologne, Frankfurt, Frankfurt am Main, Stuttgart, Düsseldorf, Leipzig, Dortmund, Essen, Bremen,
    Dresden, Hannover, Nürnberg, Duisburg, Bochum, Wuppertal, Bielefeld, Bonn, Münster, Mannheim, Karlsruhe, Augsburg, Wiesbaden, Aachen, Kiel, Mainz`,
  DK: 'København, Copenhagen, Aarhus, Århus, Odense, Aalborg, Esbjerg',
  EE: 'Tallinn, Tartu, Pärnu, Narva',
  ES: 'Madrid, Barcelona, Valencia, Sevilla, Zaragoza, Málaga, Murcia, Bilbao, Alicante, Valladolid, Vigo, Granada, Palma',
  FI: 'Helsinki, Espoo, Tampere, Vantaa, Oulu, Turku',
  FR: 'Paris, Marseille, Lyon, Toulouse, Nice, Nantes, Montpellier, Strasbourg, Bordeaux, Lille, Rennes, Reims, Grenoble, Dijon, Metz, Mulhouse',
  GB: `London, Birmingham, Manchester, Leeds, Glasgow, Liverpool, Edinburgh, Bristol, Sheffield, Cardiff, Belfast, Nottingham, Leicester,
    Newcastle upon Tyne, Milton Keynes, St Albans, Oxford, Cambridge`,
  GI: 'Gibraltar',
  GR: 'Αθήνα, Athina, Athens, Θεσσαλονίκη, Thessaloniki, Πειραιάς, Piraeus, Πάτρα, Patra',
  HR: 'Zagreb, Split, Rijeka, Osijek, Zadar',
  HU: 'Budapest, Debrecen, Szeged, Miskolc, Pécs, Győr',
  IE: 'Dublin, Cork, Galway, Limerick, Waterford',
  IS: 'Reykjavík',
  IT: 'Roma, Rome, Milano, Milan, Napoli, Torino, Palermo, Genova, Bologna, Firenze, Bari, Venezia, Verona, Padova, Trieste, Bolzano, Bozen, Meran',
  LI: 'Vaduz, Schaan, Triesen, Balzers, Eschen',
  LT: 'Vilnius, Kaunas, Klaipėda, Šiauliai',
  LU: 'Luxembourg, Luxemburg, Esch-sur-Alzette, Differdange, Dudelange',
  LV: 'Rīga, Daugavpils, Liepāja, Jelgava',
  MC: 'Monaco, Monte-Carlo',
  MT: 'Valletta, Sliema, Birkirkara',
  NL: 'Amsterdam, Rotterdam, Den Haag, The Hague, Utrecht, Eindhoven, Groningen, Tilburg, Breda, Nijmegen, Maastricht',
  NO: 'Oslo, Trondheim, Stavanger',
  PL: 'Warszawa, Warsaw, Kraków, Łódź, Wrocław, Poznań, Gdańsk, Szczecin, Katowice, Lublin',
  PT: 'Lisboa, Lisbon, Porto, Braga, Coimbra',
  RO: 'București, Bucharest, Cluj-Napoca, Timișoara, Iași, Constanța, Brașov, Craiova, Sibiu, Oradea',
  SE: 'Stockholm, Göteborg, Gothenburg, Malmö, Uppsala',
  SI: 'Ljubljana, Maribor, Celje, Koper',
  SK: 'Bratislava, Košice, Prešov, Žilina, Nitra, Banská Bystrica, Trnava, Trenčín',
};

const countriesByTown = lazy(
  () => new Map(Object.entries(TOWNS).flatMap(([country, list]) => namesIn(list).map((town) => [town, country] as const))),
);

/** A district's number or a Cedex may follow the town. */
export const countryOfTown = (town: string): string | undefined => countriesByTown().get(keyOf(town.replace(/ (?:cedex.*|\d{1,2})$/i, '')));

const BRITISH_COUNTIES = namesIn(`Avon, Beds, Berks, Bucks, Cambs, Cleveland, Clwyd, Cornwall, Cumbria, Devon, Dorset, Dyfed, Essex, Fife,
  Greater London, Greater Manchester, Gwent, Gwynedd, Hants, Herts, Highland, Isle of Wight, Kent, Lancs, Leics, Lincs, Merseyside, Middlesex,
  Middx, Norfolk, Northants, Northumberland, Notts, Oxon, Powys, Rutland, Somerset, Staffs, Suffolk, Surrey, Tyne and Wear, Tyne & Wear,
  Wilts, Worcs, Angus, Argyll, Moray, Ceredigion, Anglesey, Wirral, Glos, Warks, Scottish Borders, Dumfries and Galloway`);

const SPANISH_PROVINCES =
  namesIn(`A Coruña, Álava, Albacete, Alicante, Almería, Asturias, Ávila, Badajoz, Baleares, Illes Balears, Barcelona,
  Bizkaia, Vizcaya, Burgos, Cáceres, Cádiz, Cantabria, Castellón, Ciudad Real, Córdoba, Cuenca, Gipuzkoa, Guipúzcoa, Girona, Granada,
  Guadalajara, Huelva, Huesca, Jaén, La Rioja, Las Palmas, León, Lleida, Lugo, Madrid, Málaga, Murcia, Navarra, Ourense, Palencia,
  Pontevedra, Salamanca, Segovia, Sevilla, Soria, Tarragona, Tenerife, Teruel, Toledo, Valencia, Valladolid, Zamora, Zaragoza`);

const COUNTY = /^(?:(?:co\.?|county) \p{L}+|(?:(?:east|west|north|south|mid) )?\p{L}*(?:shire|sussex|lothian|glamorgan|yorks|midlands))$/iu;

/** A county or a province. Some are named after a town. */
export function isRegion(name: string, country: string): boolean {
  if (country === 'GB' || country === 'IE') return COUNTY.test(name) || (country === 'GB' && BRITISH_COUNTIES.includes(keyOf(name)));
  if (country === 'IT') return /^\(?[A-Z]{2}\)?$/.test(name);
  return country === 'ES' && SPANISH_PROVINCES.includes(keyOf(name));
}
