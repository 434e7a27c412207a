import { causeSchema, changedMessageSchema, changeSchema, MAX_STUDY_MINUTES } from '@roamwall/link';
import { z } from 'zod';

const MINUTES = `Give 1 to ${MAX_STUDY_MINUTES} whole minutes.`;
export const minutesSchema = z.int(MINUTES).min(1, MINUTES).max(MAX_STUDY_MINUTES, MINUTES).default(60);

export const studyId = z.uuid('It is named by its `id`, a UUID.');

const extent = {
  messages: z.int(),
  subscribers: z.object({ count: z.int(), exact: z.boolean().describe('False for an estimate') }),
};

const causeId = z.string().describe('For listing its messages; empty for a viewer');

export const summarySchema = z.object({
  seen: z.int().describe('Requests across the border that both versions judged'),
  unseen: z.int().describe('Those that a shadow shed'),
  totals: z.record(changeSchema, z.object({ ...extent, partners: z.int() })),
  partners: z.array(
    z.object({
      realm: causeSchema.shape.realm,
      ...extent,
      causes: z.array(causeSchema.extend({ ...extent, change: changeSchema, id: causeId })),
    }),
  ),
});
export type Summary = z.infer<typeof summarySchema>;

const studySchema = z.object({
  id: z.uuid(),
  status: z.enum(['running', 'ended', 'failed']),
  startedBy: z.string(),
  startedAt: z.iso.datetime(),
  endsAt: z.iso.datetime().nullable().describe('When it ended, or will'),
  endedBecause: z.string().nullable().describe('Why it ended early, or failed'),
});

const side = z.object({ version: z.string(), revision: z.int() });
const sides = { baseline: side, candidate: side };

const engines = z
  .array(z.object({ engine: z.string(), heardAt: z.iso.datetime(), failure: z.string().nullable() }))
  .describe('Those that have reported');

export const whatIfSchema = studySchema.extend({
  ...sides,
  capture: z.object({ id: z.uuid(), name: z.string() }),
  progress: z.number().describe('From 0 to 1'),
});

export const shadowSchema = studySchema.extend({ ...sides, engines, summary: summarySchema });

export const surveyStudySchema = studySchema.extend({ engines, seen: z.int(), unseen: z.int() });

export const messageFactsSchema = changedMessageSchema.omit({ serial: true, time: true, message: true });

export const listedMessageSchema = messageFactsSchema.extend({
  id: z.int(),
  time: z.iso.datetime(),
  engine: z.string().nullable(),
  command: z.string().nullable(),
});
