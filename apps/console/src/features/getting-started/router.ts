import { recommendedPolicy, searchOperators } from '@roamwall/policy/recommended';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { newVersionName, versionReference } from '../versions/name';
import { answers, firstDraft, partnerPlan, partnerRequest, recommendation, text } from './schemas';

const MAX_OPERATORS = 200;

const partnersOfVersion = partnerRequest.extend({ version: versionReference });

// A preview changes nothing, but is a mutation because its input is too long for an address.
export const gettingStartedRouter = router({
  operators: procedureFor('viewer')
    .meta(
      route(
        'GET',
        '/operators',
        `The first ${MAX_OPERATORS} operators that fit a name, a country or the start of an MCC-MNC`,
      ),
    )
    .input(z.strictObject({ query: text }))
    .output(listOf(z.object({ name: z.string(), codes: z.array(z.string()).readonly() })))
    .query(({ input }) => ({ items: searchOperators(input.query).slice(0, MAX_OPERATORS) })),

  preview: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/getting-started/preview',
        'The recommended first policy for these answers, or what is wrong with them; stores nothing',
      ),
    )
    .input(answers.extend({ name: text.optional().describe('Ignored, so that one body serves both routes') }))
    .output(recommendation)
    .mutation(({ input }) => recommendedPolicy(input)),

  create: procedureFor('operator')
    .meta(route('POST', '/getting-started', 'A new Development version that holds the recommended first policy', 409))
    .input(answers.extend({ name: newVersionName }))
    .output(firstDraft)
    .mutation(({ ctx, input }) => ctx.services.gettingStarted.create(ctx.actor, input.name, input)),

  previewPartners: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/versions/{version}/partners/preview',
        'The rows that these partners need, and what would still flag them; stores nothing',
        404,
      ),
    )
    .input(partnersOfVersion)
    .output(partnerPlan)
    .mutation(({ ctx, input }) => ctx.services.gettingStarted.previewPartners(input.version, input)),

  addPartners: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/versions/{version}/partners',
        'Adds partners to MCC_MNC_List, Realm_List and, where they need it, Routes: all or none',
        404,
        409,
      ),
    )
    .input(partnersOfVersion)
    .output(partnerPlan)
    .mutation(({ ctx, input }) => ctx.services.gettingStarted.addPartners(ctx.actor, input.version, input)),
});
