import type pg from 'pg';
import { ArchiveFolder } from '../../features/logs/archive-folder';

/** Each gives a sentence for each thing that the console will do to the fleet, or to others, as soon as it starts. */
const QUERIES = [
  `SELECT format('Engines that connect will run "%s", whatever they run now.', name) FROM "Version"
   WHERE status = 'Production' AND NOT EXISTS (SELECT FROM "Promotion" WHERE confirmation = 'Awaited')`,
  `SELECT format('"%s" awaited confirmation. Engines that connect will run it until %s, and "%s" from then on.',
     version, to_char("confirmBy", 'YYYY-MM-DD"T"HH24:MI:SS"Z"'), replaced)
   FROM "Promotion" WHERE confirmation = 'Awaited' AND "confirmBy" > now()`,
  `SELECT format('"%s" awaited confirmation and its time is over, so engines that connect will run "%s".', version, replaced)
   FROM "Promotion" WHERE confirmation = 'Awaited' AND "confirmBy" <= now()`,
  `SELECT format('The trial of "%s" will go on, on %s.', name, array_to_string(engines, ', '))
   FROM "Trial" JOIN "Snapshot" ON number = "snapshotNumber" JOIN "Version" ON "Version".id = "versionId"`,
  `SELECT format('"%s" will go on running in shadow.', candidate) FROM "Study" WHERE kind = 'Shadow' AND "endsAt" > now()`,
  `SELECT format('Screening will be disabled for the %s %s.', scope, name) FROM "DisabledScreening" ORDER BY 1`,
  `SELECT format('The peer %s will be out of service on %s.', peer, CASE engine WHEN '*' THEN 'every engine' ELSE engine END)
   FROM "PeerOutage" ORDER BY 1`,
  `SELECT format('The outlet "%s" will send, beginning with what it had yet to deliver.', name) FROM "Outlet"
   WHERE enabled ORDER BY 1`,
  `SELECT format('The export job "%s" will run.', name) FROM "ExportJob" WHERE enabled ORDER BY 1`,
];

/** What whoever restores should know before starting the console. */
export async function readConsequences(client: pg.ClientBase, dataDir: string): Promise<string[]> {
  const sentences: string[] = [];
  for (const text of QUERIES) sentences.push(...(await client.query<[string]>({ text, rowMode: 'array' })).rows.flat());

  const folder = new ArchiveFolder(dataDir);
  const { rows } = await client.query<{ name: string }>('SELECT name FROM "LogArchive" WHERE stored');
  let missing = 0;
  for (const { name } of rows) if (!(await folder.has(name))) missing++;
  if (missing > 0) {
    sentences.push(
      `${folder.path} lacks ${missing} of the log archives that are listed. No backup holds them; copy them there.`,
    );
  }
  sentences.push(
    'Users, passwords, API keys and engine tokens are as they were then. Revoke again what was revoked since.',
  );
  return sentences;
}
