/** What to do with a file that we cannot read. */
export type Remedy = 'orders' | 'statement' | 'message' | 'spreadsheet' | 'document' | 'packed' | 'sealed';

/** A ZIP is matched by its first bytes and then its files' names, a line each. Any other file is matched by its first text. */
type UnreadFormat = readonly [name: string, remedy: Remedy, sign: RegExp];

/**
 * Well-known formats that have no layout, so that a file in one is named and not misread. `$1` in a name is what its sign found.
 * A format leaves this table when it gets a layout.
 */
// prettier-ignore
export const LACKING: readonly UnreadFormat[] = [
  ['CPA 005',                'orders',    /^\s*A000000001\w{10}\d{10}\d{5} {20}/],
  ['KB BEST',                'orders',    /^\s*HI.{9}\d{6}.*[\r\n]+0[12]/],
  ['DTAUS',                  'orders',    /^\s*0128A[GL][KB]\d{8}/],
  ['DTAZV',                  'orders',    /^\s*0256Q\d{18}/],
  ['Norma 34',               'orders',    /^\s*(?:01ORD34\d{6}|03(?:56|57|62).{22,24}001\d{12})/],
  ['CFONB 160 or 320',       'orders',    /^\s*03(?:0[28] {8}.{68}[E ] {5}\d{5}|(?:PI|RF|VF)000001\d{8})/],
  ['EDIFACT',                'message',   /^\s*(?:UNA.{6}\s*UN[BH]|UNB\+UNO[A-Z]:|UNH\+\w+\+[A-Z]{6}:)/],
  ['ANSI X12',               'message',   /^\s*ISA(\W)\d\d\1.{10}\1\d\d\1/],
  ['ISO 20022 $1',           'message',   /^(?![^]*(?:pain\.00[128]|camt\.05[234])\.00)[^]*?xmlns[^=\s]*\s*=\s*["'][^"']*?\b((?!head)[a-z]{4}\.\d{3})\.\d{3}\.\d\d["']/],
  ['SWIFT MT$1',             'message',   /^(?![^]*\{2:[IO](?:10[013]|9[45]0))[^]*?\{2:[IO](\d{3})/],
  ['Nacha ADV',              'statement', /^\s*101.{91}\s*5280.{46}ADV/],
  ['OFX',                    'statement', /^\s*OFXHEADER:|<\?OFX |<OFX>/],
  ['QIF',                    'statement', /^\s*!(?:Type:|Account\s|Option:)/i],
  ['BAI2',                   'statement', /^\s*01,[^,]*,[^,]*,\d{6},\d{4},.*[\r\n]+02,/],
  ['CODA',                   'statement', /^\s*00000\d{9}05[ D].{100,111}[\r\n]+1/],
  ['Norma 43',               'statement', /^\s*(?:00.*[\r\n]+)?11\d{30}[12]\d{17}[1-3]/],
  ['CFONB 120',              'statement', /^\s*01\d{5} {4}\d{5}[A-Z ]{3}\d.\w{11} {2}\d{6}/],
  ['Flat OpenDocument',      'spreadsheet', /<office:document [^]*opendocument\.spreadsheet/],
  ['Apple Numbers or Pages', 'spreadsheet', /^PK[^]*\nIndex(?:\/Document\.iwa|\.zip)\n/],
  ['Excel 2003 XML',         'spreadsheet', /<Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet/],
  ['HTML',                   'spreadsheet', /^\s*(?:<(?:\?xml|!)[^>]*>\s*)*<(?:html|table|meta|head)[\s>]/i],
  ['Word',                   'document',  /^PK[^]*\nword\/document\.xml\n|^\xd0\xcf\cQ\xe0[^]{508}\xec\xa5|^\{\\rtf/],
  ['PowerPoint',             'document',  /^PK[^]*\nppt\/presentation\.xml\n/],
  ['OpenDocument',           'document',  /^PK[^]{20,80}opendocument\.(?!spreadsheet)/],
  ['7-Zip',                  'packed',    /^7z\xbc\xaf/],
  ['RAR',                    'packed',    /^Rar!\cZ/],
  ['gzip',                   'packed',    /^\p{Cc}\x8b\p{Cc}/u],
  ['PGP or PKCS #7',         'sealed',    /^\s*-----BEGIN (?:PGP MESSAGE|PKCS7|CMS)-----|^0[\x80-\x83][^]{2,5}\*\x86H\x86\xf7\r/],
];
