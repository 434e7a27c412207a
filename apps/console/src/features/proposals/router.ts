import { DEFAULT_HEADROOM, LEARNED_TABLES } from '@roamwall/foresight/learn';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import { procedureFor, route, router } from '../../server/trpc';
import { captureId } from '../captures/router';
import { studyId } from '../studies/schemas';
import { versionReference } from '../versions/name';

const PROPOSALS = '/versions/{version}/proposals';
const HEADROOM = 'Give a number from 1 to 100.';

const proposed = {
  table: z.enum(LEARNED_TABLES),
  row: z.record(z.string(), z.unknown()).describe('If the table has a row with its key, what to add to that row'),
};

const proposalSchema = z.object({
  ...proposed,
  says: z.string(),
  evidence: z.object({
    requests: z.int(),
    succeeded: z.int().describe('Answered with a 2xxx Result-Code'),
    stopped: z.int().describe('By the policy in force, in a survey'),
    peers: z.array(z.string()),
    firstAt: z.iso.datetime(),
    lastAt: z.iso.datetime(),
  }),
  doubt: z.string().nullable().describe('Why a person should look twice'),
});

export const proposalsRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', PROPOSALS, 'The rows that the version lacks for admitting a capture or a survey', 404, 409))
    .input(
      z.strictObject({
        version: versionReference,
        capture: captureId.optional(),
        survey: studyId.optional(),
        headroom: z.number(HEADROOM).min(1, HEADROOM).max(100, HEADROOM).default(DEFAULT_HEADROOM),
      }),
    )
    .output(
      listOf(proposalSchema).extend({
        requests: z.int().describe('That crossed the border'),
        inadmissible: z.int().describe("Those in a home realm's name, for no home realm, or with a malformed one"),
      }),
    )
    .query(({ ctx, input: { version, capture, survey, headroom } }) => {
      const source = capture ? !survey && { capture } : survey && { survey };
      if (!source) throw new Refusal('BAD_REQUEST', 'Give either "capture" or "survey".');
      return ctx.services.proposals.list(version, source, headroom, new Date());
    }),

  accept: procedureFor('operator')
    .meta(route('POST', PROPOSALS, 'Takes proposed rows into a draft', 404, 409))
    .input(
      z.strictObject({ version: versionReference, items: z.array(z.object(proposed)).min(1, 'Choose at least one.') }),
    )
    .output(z.object({ changed: z.int().describe('Rows that are new or have changed') }))
    .mutation(({ ctx, input }) => ctx.services.proposals.accept(ctx.actor, input.version, input.items)),
});
