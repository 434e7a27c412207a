import { rawAvp } from '@roamwall/diameter';
import { dwr } from '@roamwall/simulator';
import { IDENTITIES, inward } from './policy';

export const padding = (bytes) => rawAvp({ code: 99_999, vendor: 0 }, Buffer.alloc(bytes));
export const repeated = (bytes, count) => Buffer.alloc(bytes.length * count, bytes);

/** What a peer can flood an engine with. */
export const FLOODS = {
  requests: inward().bytes,
  DWRs: dwr(IDENTITIES.ipx_a).bytes,
  'junk answers': inward().withHeader({ flags: 0x40 }).bytes,
  'bare headers': Buffer.from('01000014c000013c010000230000000100000001', 'hex'),
};

/** All but the last byte of a CER of the largest size. */
export const UNFINISHED_CER = Buffer.concat([Buffer.from('0100fffc80000101', 'hex')], 65_531);
