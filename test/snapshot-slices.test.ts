import { compile, joinSnapshot, sliceSnapshot } from '@roamwall/policy';
import { expect, test } from 'vitest';
import { atOnce } from '../packages/screening/src';
import { benchPolicy } from './bench/speed/policy';
import { FULL_CONFIG } from './fuzz/inputs/tables';

test.for([
  ['every field', FULL_CONFIG],
  ['thousands of rows', benchPolicy({ carriers: 100 })],
])('a snapshot with %s is the same after it has passed between threads', ([, config]) => {
  const { snapshot } = compile(config);
  const joined = atOnce(joinSnapshot(structuredClone(sliceSnapshot(snapshot))));
  expect(joined).toEqual(snapshot);
  const { Peer_Nodes } = joined.tables;
  expect([joined.tables, Peer_Nodes, Peer_Nodes[0].IP_Addresses].map(Object.isFrozen)).toEqual([true, true, true]);
});
