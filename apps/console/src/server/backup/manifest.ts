import { z } from 'zod';
import type { BackupReader } from './file-reader';

const MAX_MANIFEST_BYTES = 16 << 20;

const VALUE = String.raw`(?:'(?:[^'\\]|'')*'|-?[\w.]+)`;
const VALUES = String.raw`\(${VALUE}(?:, ${VALUE})*\)`;
/** The only text of a backup that goes into a statement unquoted, so it may hold nothing but constants. */
const PARTITION_BOUND = new RegExp(
  String.raw`^(?:DEFAULT|FOR VALUES (?:IN ${VALUES}|FROM ${VALUES} TO ${VALUES}|WITH \(modulus \d+, remainder \d+\)))$`,
);

/** The first section of a backup. It holds no schema: that is made again by the migrations that it names. */
const manifestSchema = z.object({
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  /** In the order of their sections, which are in the text format of COPY. */
  tables: z.array(
    z.object({
      name: z.string(),
      columns: z.array(z.string()),
      partition: z.object({ of: z.string(), bound: z.string().regex(PARTITION_BOUND) }).nullable(),
    }),
  ),
  /** `last` is null for one that was never used. */
  sequences: z.array(
    z.object({
      name: z.string(),
      last: z
        .string()
        .regex(/^-?\d+$/)
        .nullable(),
    }),
  ),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest['tables'][number];
export type Sequence = Manifest['sequences'][number];

export async function readManifest(reader: BackupReader): Promise<Manifest> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of reader.nextSection()) {
    if ((size += part.length) > MAX_MANIFEST_BYTES) throw reader.damaged('its manifest is too long');
    parts.push(part);
  }
  try {
    return manifestSchema.parse(JSON.parse(Buffer.concat(parts).toString()));
  } catch {
    throw reader.damaged('its manifest cannot be read');
  }
}
