import { defineRule } from '../../../messages/define-rule';
import { offeredFix, type Severity } from '../../../model/finding';
import { fieldRule, type FieldRule } from '../../../model/rule';
import { countryNamed } from '../../../rules/countries';
import { compact } from '../../../rules/types';

/** The only names that BusinessMaster takes for a country, in its own spelling, each after its ISO code. */
const LIST = `AL Albania; DZ Algeria; AD Andorra; AI Anguila; AG Antigua; AR Argentina; AM Armenia; AW Aruba; AU Australia; AT Austria;
  AZ Azerbaijan; BS Bahamas; BH Bahrain; BD Bangladesh; BB Barbados; BY Belarus; BE Belgium; BZ Belize; BJ Benin; BM Bermuda;
  BO Bolivia; BA Bosnia + Herzegovina; BW Botswana; BR Brazil; BN Brunei; BG Bulgaria; BF Burkina Faso; BI Burundi; KH Cambodia;
  CM Cameroon; CA Canada; CV Cape Verde; KY Cayman Islands; CF Central African Rep; TD Chad; CL Chile; CN China; CO Colombia;
  CG Congo; CK Cook Islands; CR Costa Rica; CI Cote D'Ivoire; HR Croatia; CY Cyprus; CZ Czech Republic; DK Denmark; DJ Djibouti;
  DM Dominica; DO Dominican Republic; EC Ecuador; EG Egypt; SV El Salvador; GQ Equatorial Guinea; EE Estonia; ET Ethiopia;
  EU European Community; FO Faeroe Islands; FJ Fiji; FI Finland; FR France; PF French Polynesia; GA Gabon; GM Gambia; GE Georgia;
  DE Germany; GH Ghana; GI Gibraltar; GR Greece; GL Greenland; GD Grenada; GP Guadeloupe; GU Guam; GT Guatemala; GN Guinea;
  GY Guyana; HT Haiti; HK Hong Kong; HU Hungary; IS Iceland; IN India; ID Indonesia; IE Ireland; IL Israel; IT Italy; JM Jamaica;
  JP Japan; JO Jordan; KZ Kazakhstan; KE Kenya; KP Korea (North); KR Korea (South); KW Kuwait; KG Kyrgyzstan; LV Latvia;
  LB Lebanon; LS Lesotho; LI Liechtenstein; LT Lithuania; LU Luxembourg; MO Macau; MK Macedonia; MG Madagascar; MW Malawi;
  MY Malaysia; MV Maldives; ML Mali; MT Malta; MQ Martinique; MR Mauritania; MU Mauritius; YT Mayotte; MX Mexico;
  MD Moldova, Republic of; MC Monaco; MN Mongolia; MS Montserrat; MA Morocco; MZ Mozambique; MM Myanmar; NA Namibia; NP Nepal;
  NL Netherlands; AN Netherlands Antilles; NC New Caledonia; NZ New Zealand; NI Nicaragua; NE Niger; NG Nigeria; NO Norway;
  OM Oman; PK Pakistan; PA Panama; PG Papua New Guinea; PY Paraguay; PE Peru; PH Philippines; PL Poland; PT Portugal;
  PR Puerto Rico; QA Qatar; RE Reunion; RO Romania; RU Russian Federation; RW Rwanda; WS Samoa; SM San Marino; SA Saudi Arabia;
  SN Senegal; SC Seychelles; SL Sierra Leone; SG Singapore; SK Slovakia; SI Slovenia; SB Solomon Islands; ZA South Africa;
  ES Spain; LK Sri Lanka; KN St Kitts; LC St Lucia; VC St Vincent; SD Sudan; SR Suriname; SZ Swaziland; SE Sweden; CH Switzerland;
  SY Syrian Arab Republic; TW Taiwan; TZ Tanzania; TH Thailand; TT Tobago; TG Togo; TO Tonga; TT Trinidad; TN Tunisia; TR Turkey;
  TM Turkmenistan; TC Turks and Caicos; US USA; UG Uganda; UA Ukraine; AE United Arab Emirates; GB United Kingdom; UY Uruguay;
  UZ Uzbekistan; VU Vanuatu; VE Venezuela; VN Vietnam; VG Virgin Islands (GB); VI Virgin Islands (US); YE Yemen; YU Yugoslavia;
  ZM Zambia; ZW Zimbabwe`;

const ENTRIES = LIST.toUpperCase()
  .split(/;\s+/)
  .map((entry) => ({ code: entry.slice(0, 2), name: entry.slice(3) }));

// The missing letter in the list's Anguilla may be only a misprint.
const CODES = new Map(ENTRIES.map(({ code, name }) => [name, code])).set('ANGUILLA', 'AI');
const NAMES = new Map(ENTRIES.map(({ code, name }) => [code, name]));

export const codeOfListed = (name: string): string | undefined => CODES.get(name.toUpperCase());
export const listedNameOf = (code: string | undefined): string | undefined => NAMES.get(code ?? '');

/** The country that a line of an address names, whether as the list does, by its code or by its name today. */
export const countryIn = (line: string): string | undefined =>
  codeOfListed(line) ?? (NAMES.has(compact(line)) ? compact(line) : countryNamed(compact(line)));

export const BARCLAYS_COUNTRY = defineRule('barclays-country', {
  title: 'Country not on the list',
  sentence:
    '“{{value}}” is not on Barclays’ list of countries. Write the name as the list does, such as USA or GERMANY, or leave the line out.',
  concern: 'form',
});

export const listedCountry = (severity: Severity): FieldRule =>
  fieldRule(BARCLAYS_COUNTRY, severity, (line) => {
    if (codeOfListed(line)) return false;
    const meant = listedNameOf(countryIn(line));
    return { fix: meant ? offeredFix(meant) : undefined };
  });
