import { PEER_KINDS } from '@roamwall/policy/recommended';
import { z } from 'zod';
import { MAX_HOME_NETWORKS, MAX_PARTNERS, MAX_PEERS, MAX_TEXT, MAX_VIA } from './limits';

// Only shapes and sizes are checked here. The rest gives findings, so that a preview can list them all.

const MAX_ADDRESSES = 100;

export const text = z.string().max(MAX_TEXT, `Write at most ${MAX_TEXT} characters.`);
const list = <Item extends z.ZodType>(item: Item, max: number, what: string) =>
  z.array(item).max(max, `Give at most ${max} ${what}.`);

const network = text.describe("An MCC-MNC such as 208-01, or an operator's name and country, for all its networks");
const via = list(text, MAX_VIA, 'peers').optional();

const partners = list(
  z.strictObject({
    network,
    realm: text.optional().describe('A realm that it uses beside the standard one'),
    via: via.describe('The foreign peers that requests for it go to'),
  }),
  MAX_PARTNERS,
  'partners at a time',
);

export const partnerRequest = z.strictObject({
  partners: partners.min(1, 'Give at least one partner.'),
  peerSet: text.optional().describe('The peer set of the new realms; * by default'),
  via: via.describe('For each partner that has no `via` of its own'),
});

export const answers = z.strictObject({
  home: z.strictObject({
    networks: list(network, MAX_HOME_NETWORKS, 'home networks'),
    realm: text.optional().describe("By default the first network's standard realm"),
    host: text.optional().describe("The engine's Origin-Host; by default dea1 in that realm"),
  }),
  peers: list(
    z.strictObject({
      kind: z.enum(PEER_KINDS),
      host: text.describe('Its Origin-Host'),
      addresses: list(text, MAX_ADDRESSES, 'addresses').readonly().optional().describe('Where it connects from'),
      connectTo: text.optional().describe('Where the engine dials it: a tcp://, tls:// or sctp:// URL'),
      name: text.optional(),
      realm: text.optional(),
    }),
    MAX_PEERS,
    'peers',
  ),
  partners,
});

const findings = z.array(
  z.object({
    severity: z.enum(['error', 'warning']),
    field: z.string().optional().describe('The path of an answer: peers.0.host'),
    message: z.string(),
  }),
);

const networks = z.array(z.object({ code: z.string(), operator: z.string().optional(), realm: z.string() }));

const plannedPartners = z.array(
  z.object({
    networks,
    state: z.enum(['new', 'partial', 'present', 'refused']).describe('How much of it was there already'),
    via: z.array(z.string()).describe('The peers that requests for it go to'),
  }),
);

export const recommendation = z.object({
  home: z.object({ networks: z.array(networks), realm: z.string(), host: z.string() }),
  peers: z.array(z.object({ kind: z.enum(PEER_KINDS), name: z.string(), host: z.string(), realm: z.string() })),
  partners: plannedPartners,
  findings,
  config: z
    .object({ format: z.literal(1), tables: z.record(z.string(), z.unknown()) })
    .optional()
    .describe('The configuration file; absent if any finding is an error'),
});

export const firstDraft = z.object({ name: z.string(), revision: z.int(), findings });

const rows = z.array(z.record(z.string(), z.unknown()));

export const partnerPlan = z.object({
  partners: plannedPartners,
  additions: z.object({ MCC_MNC_List: rows, Realm_List: rows, Routes: rows }),
  findings,
});
