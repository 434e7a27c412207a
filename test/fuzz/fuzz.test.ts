import { describe, expect, test } from 'vitest';
import { needsCommand } from '../support/needs';
import { Campaign } from './campaign';
import { replayOf } from './report';
import { TARGETS } from './targets';

const SEED = 1;

/** How many cases each target runs, and outcomes that show that they get past the first error. */
const QUICK = {
  framer: [300, ['whole messages', 'waits for the rest']],
  avps: [500, ['decoded', 'a length does not fit', 'a broken group']],
  path: [20, ['request relayed clean', 'request rejected', 'request dropped', 'answer replaced', 'CER answered 3010']],
  tshark: [1, ['compared: imsi', 'compared: visitedPlmn', 'compared for SpecAVPScr: UTF8String']],
  evidence: [300, ['a key zeroed', 'an IMSI masked', 'an MSISDN masked']],
  capture: [80, ['intact', 'messages despite damage', 'The file is damaged in … place,']],
  config: [60, ['in force', 'a bad row of Peer_Nodes']],
  csv: [80, ['read', 'read, with bad rows']],
  workbook: [40, ['read', 'read, with bad rows']],
  zip: [80, ['read']],
  xml: [200, ['an AVP that is new']],
  'kept-files': [60, ['snapshot.json refused', 'intervals.jsonl read in part']],
  'state-files': [100, ['journal: some lost', 'witness: damaged, none lost', 'forged: no damage seen']],
  'redis-record': [500, ['read', 'A subscriber in Redis is damaged']],
};

describe.each(TARGETS)('$name', (target) => {
  test('keeps its properties on mutated input', async (context) => {
    if (target.name === 'tshark') needsCommand(context, 'tshark');
    const [cases, outcomes] = QUICK[target.name];
    const campaign = await Campaign.open(target, SEED);
    while (campaign.cases < cases) await campaign.run();
    await campaign.close();

    const failures = [...campaign.failures.values()];
    expect(failures.map(({ number, error }) => `${replayOf(campaign)}${number}\n${error.stack}`)).toEqual([]);
    expect([...campaign.outcomes.keys()]).toEqual(expect.arrayContaining(outcomes));
  });
});
