import { writeFile } from 'node:fs/promises';
import { CaptureSurvey, Replay, ReplaySummary } from '@roamwall/foresight';
import { DEFAULT_HEADROOM, firstPolicy, settleModes } from '@roamwall/foresight/learn';
import { codeOf, messageOf, PlainError } from '@roamwall/host';
import { CONFIG_FORMAT, parseRow, type Snapshot } from '@roamwall/policy';
import { Command } from 'commander';
import { readCaptureFile, sizeOfFile, warnOf } from '../captures/capture-file';
import { describeLearning } from '../captures/learning-report';
import { flagValue } from '../flag-values';
import { path } from '../flags';

interface Flags {
  home: string[];
  homeRealm?: string[];
  headroom: number;
  detect?: boolean;
  output?: string;
}

/** For a flag that may be repeated or hold a list, each item as that field of a table takes it. */
const listFor =
  (table: 'MCC_MNC_List' | 'Realm_List', field: string) =>
  (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...text.split(/[\s,;]+/).map(
      flagValue((item) => {
        const { row, findings } = parseRow(table, { Network_Type: 'Home_Network', [field]: item });
        if (!row) throw new Error(findings[0]?.message);
        return item;
      }),
    ),
  ];

const factor = flagValue((text) => {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) >= 1 && Number(text) <= 100) return Number(text);
  throw new Error('Give a number from 1 to 100.');
});

export const command = new Command('learn')
  .summary('write a policy that admits the traffic of a capture')
  .description(
    'Writes a configuration file with the peers, partners, applications, commands and rates that a capture shows. The evidence for each row goes to standard error.',
  )
  .argument('<capture>', 'pcap or pcapng of lawful traffic, gzipped or not', path)
  .requiredOption(
    '--home <mccmnc>',
    'your own network, such as 23415; may be repeated',
    listFor('MCC_MNC_List', 'MCC_MNC'),
  )
  .option(
    '--home-realm <realm>',
    'a realm of yours that does not name its network; may be repeated',
    listFor('Realm_List', 'Realm'),
  )
  .option('--headroom <factor>', 'a rate threshold is this many times the peak', factor, DEFAULT_HEADROOM)
  .option('--detect', 'leave every countermeasure in Detection_Only')
  .option('--output <file>', 'write to this new file (default: standard output)', path)
  .action(learn);

async function learn(capture: string, { home, homeRealm = [], headroom, detect, output }: Flags): Promise<void> {
  if (!detect && (await sizeOfFile(capture)) === undefined)
    throw new PlainError('The capture is read twice, which a pipe cannot be. Save it to a file, or give --detect.');
  const surveying = new CaptureSurvey();
  const report = await readCaptureFile(capture, surveying.visit, { label: 'Learning' });
  warnOf(report, surveying);
  if (report.messages === 0) throw new PlainError(`${capture} holds no Diameter message to learn from.`);

  const { survey } = surveying;
  const learned = firstPolicy(survey, { networks: home, realms: homeRealm }, headroom);
  const modes = detect ? undefined : await tryOut(learned.snapshot, capture);
  const text = JSON.stringify({ format: CONFIG_FORMAT, tables: (modes ?? learned).snapshot.tables }, null, 2);
  if (output === undefined) console.log(text);
  else await save(output, text);
  console.error(describeLearning(learned, modes, survey.unseen));
}

async function tryOut(snapshot: Snapshot, capture: string) {
  const summary = new ReplaySummary();
  const replay = new Replay(snapshot, summary.add);
  await readCaptureFile(capture, replay.visit, { label: 'Checking' });
  return settleModes(snapshot, replay, summary);
}

async function save(file: string, text: string): Promise<void> {
  try {
    await writeFile(file, `${text}\n`, { flag: 'wx' });
  } catch (error) {
    throw new PlainError(
      `Cannot write ${file}: ${codeOf(error) === 'EEXIST' ? 'it exists already' : messageOf(error)}.`,
    );
  }
}
