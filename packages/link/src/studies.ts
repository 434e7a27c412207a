import { z } from 'zod';
import { changedMessageSchema, differenceTallySchema } from './differences';
import { explanationSchema } from './explanation';
import { engineNameSchema } from './snapshot-stream';
import { surveySchema } from './survey';

/** `POST` with `Authorization: Bearer TOKEN`. A 2xx status means that the news is stored. */
export const STUDIES_PATH = '/engine/v1/studies';

export const MAX_STUDY_MINUTES = 7 * 24 * 60;

/** For each run of an engine. */
export const MAX_SHADOW_EXAMPLES = 500;

/** Something that an engine does beside relaying, for a while. A shadow's draft follows in a line of its own. */
export const studyOrderSchema = z.object({
  id: z.uuid(),
  kind: z.enum(['shadow', 'survey']),
  /** Not a time, since the engine's clock may differ. */
  remainingMs: z.int().nonnegative(),
  /** The number of the snapshot that a shadow is compared with. It rests while the engine runs another. */
  against: z.int().positive().nullable(),
});
export type StudyOrder = z.infer<typeof studyOrderSchema>;

/** All that one engine has found since it took the order. It replaces any with a lower `sequence`. */
export const studyNewsSchema = z.object({
  format: z.literal(1),
  study: z.uuid(),
  engine: engineNameSchema,
  run: z.uuid(),
  sequence: z.int().positive(),
  /** Why the engine has given the study up. */
  failure: explanationSchema.nullable(),
  differences: differenceTallySchema.optional(),
  /** Those that the console has yet to confirm. */
  examples: z.array(changedMessageSchema).max(MAX_SHADOW_EXAMPLES).default([]),
  survey: surveySchema.optional(),
});
export type StudyNews = z.infer<typeof studyNewsSchema>;
