import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { titleOf } from '../model/layout';
import { unwritable } from './files';
import { examine, EXIT, printRefusal } from './inspect';
import { columns } from './lines';
import { parseOptions, type Options } from './options';
import { onFailedOutput, write } from './output';
import { print, printJson, say } from './say';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const CONFIRM_ACCOUNT = 'with --company: confirm that this is a listed payee’s new account; repeatable';
const COMPANY = 'a company’s file, as the page exports it: its accounts, payees and history';

function listFormats({ json, catalogue }: Options): void {
  const layouts = catalogue.layouts.toSorted((one, other) => (one.id < other.id ? -1 : 1));
  if (!json) return print(columns(layouts.map((layout) => [layout.id, layout.kind, layout.direction, titleOf(layout)])));
  printJson(
    layouts.map((layout) => {
      const { id, kind, direction, bank, country, source, inferred, legacy, settings } = layout;
      return {
        id,
        kind,
        title: titleOf(layout),
        direction,
        bank,
        country,
        source,
        inferred,
        legacy,
        settings,
        own: layout.definition && true,
      };
    }),
  );
}

const program = new Command('batchdesk')
  .description('Open, check, correct and convert bank payment files. With no command, serves the page on this computer.')
  .version(version)
  .exitOverride()
  .configureOutput({ writeOut: (text) => write('stdout', text), writeErr: (text) => write('stderr', text) })
  .enablePositionalOptions()
  .option('--port <number>', 'the port to serve the page on')
  .option('--no-open', 'do not open a browser')
  .action(async (given) => {
    const { port, open } = parseOptions(given);
    const { serve } = await import('./serve');
    await serve(port, open);
  });

const onFiles = (name: string, description: string): Command =>
  program
    .command(`${name} <file...>`)
    .description(description)
    .option('--format <id>', 'the files’ format, instead of detecting it')
    .option('--encoding <name>', 'the files’ encoding, instead of detecting it')
    .option('--today <YYYY-MM-DD>', 'the day that date rules count from')
    .option('--setting <key=value>', 'something that the bank has configured; `formats --json` lists them', collect)
    .option('--sheet <name>', 'in a workbook of your own, the sheet to read')
    .option(
      '--column <heading=role>',
      'in a table of your own, what a column holds, such as amount; leave that empty to skip the column',
      collect,
    )
    .option('--separator <character>', 'in a text table of your own, what separates the cells; also “tab” or “space”')
    .option('--headings', 'a table of your own has a row of headings, whatever it looks like')
    .option('--no-headings', 'a table of your own has none: its columns are “Column A” and so on')
    .option('--minor-units', 'in a table of your own, amounts are in cents or the like: 125050 is 1250.50')
    .option('--no-minor-units', 'they are not, whatever their heading says')
    .option('--status <file>', 'the bank’s status report (pain.002) or message on this batch; repeatable', collect)
    .option('--json', 'print a JSON report');

program
  .command('formats')
  .description('list the formats')
  .option('--json', 'print them as JSON')
  .option('--today <YYYY-MM-DD>', 'has no effect here')
  .action((given) => listFormats(parseOptions(given)));

program
  .command('banks <text...>')
  .description('find the formats to use, by a bank’s name, its BIC or your account')
  .option('--json', 'print them as JSON')
  .option('--today <YYYY-MM-DD>', 'has no effect here')
  .action(async (words: string[], given) => {
    const { listBanks } = await import('./banks');
    const { catalogue, json } = parseOptions(given);
    await listBanks(catalogue, words.join(' '), json);
  });

onFiles('inspect', 'print the rows and the findings').action(async (paths: string[], given) => {
  process.exitCode = await examine('inspect', paths, parseOptions(given));
});

onFiles('check', 'print the findings; exit 1 if there is an error').action(async (paths: string[], given) => {
  process.exitCode = await examine('check', paths, parseOptions(given));
});

onFiles('convert', 'save in the same format or in another; many files go into a folder')
  .requiredOption('--to <id>', 'the format to write')
  .requiredOption('-o, --output <path>', 'a file, or a folder if it ends in /')
  .option('--set <key=value>', 'set a field on every row, or confirm or change what is assumed', collect)
  .option('--split', 'write several files where the format takes only so many rows, or one date or account; -o is a folder or a .zip')
  .option('--only <rejected>', 'with --status: keep only the rejected rows, under a new message id')
  .option('--afresh', 'convert to the source’s own format instead of saving it; any camt becomes camt.053.001.02')
  .option('--fix', 'apply the safe fixes')
  .option('--accept <rule>', 'apply a rule’s offered fixes, which --fix leaves alone', collect)
  .option('--strict', 'write nothing while something is assumed')
  .option('--confirm-account <account>', CONFIRM_ACCOUNT, collect)
  .option('--force', 'write although errors remain')
  .action(async (paths: string[], given) => {
    const { convertFiles } = await import('./convert');
    process.exitCode = await convertFiles(paths, parseOptions(given));
  });

onFiles('run', 'write a company’s bank files for lists of open items')
  .requiredOption('--company <file>', COMPANY)
  .requiredOption('-o, --output <folder>', 'the folder for the bank files')
  .option('--due-by <YYYY-MM-DD>', 'pay what is due by this day; without it, everything')
  .option('--combine', 'one payment per payee, with the invoices listed in its message')
  .option('--hold <row>', 'hold an item back; with several lists, FILE:ROW; repeatable', collect)
  .option('--set <key=value>', 'answer a format’s question, or confirm or change what is assumed', collect)
  .option('--confirm-account <account>', CONFIRM_ACCOUNT, collect)
  .option('--force', 'write although payees’ accounts have changed')
  .option('--strict', 'write nothing while something is assumed')
  .option('--record', 'enter the run in the company’s file, so that the next one leaves its items out')
  .action(async (paths: string[], given) => {
    const { runPayments } = await import('./run');
    process.exitCode = await runPayments(paths, parseOptions(given));
  });

program
  .command('paid <batch> <statement...>')
  .description('tell from bank statements whether each payment of a batch was paid')
  .option('--format <id>', 'the batch’s format, instead of detecting it')
  .option('--encoding <name>', 'the batch’s encoding, instead of detecting it')
  .option(
    '--column <heading=role>',
    'in a table of your own, what a column holds, such as amount; leave that empty to skip the column',
    collect,
  )
  .option('--sheet <name>', 'in a workbook of your own, the sheet to read')
  .option('--setting <key=value>', 'something that the bank has configured; `formats --json` lists them', collect)
  .option('--today <YYYY-MM-DD>', 'has no effect here')
  .option('--json', 'print a JSON report')
  .action(async (batch: string, statements: string[], given) => {
    const { tellPaid } = await import('./paid');
    process.exitCode = await tellPaid(batch, statements, parseOptions(given));
  });

program
  .command('example <id>')
  .description('write a valid example of a format')
  .requiredOption('-o, --output <path>', 'a file, or a folder if it ends in /')
  .option('--today <YYYY-MM-DD>', 'the day that its dates count from')
  .action(async (id: string, given) => {
    const { writeExample } = await import('./example');
    await writeExample(id, parseOptions(given));
  });

for (const command of program.commands) if (command.name() !== 'run') command.option('--company <file>', COMPANY);
for (const command of program.commands)
  command.option('--format-file <file>', 'a format of your own, as the page exported it; repeatable', collect);

onFailedOutput((cause) => {
  const exit = printRefusal(unwritable(say('standard-output'), cause));
  // The verdict's own code may be set later.
  process.on('exit', () => (process.exitCode = exit));
});

program.parseAsync().catch((cause: unknown) => {
  process.exitCode = cause instanceof CommanderError ? (cause.exitCode === 0 ? EXIT.done : EXIT.refused) : printRefusal(cause);
});
