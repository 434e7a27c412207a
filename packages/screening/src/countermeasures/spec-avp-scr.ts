import { findSecret, isSecret } from '@roamwall/capture';
import { ABSENT, decodeValue, FIXED_LENGTH, type AvpDefinition, type AvpIndex } from '@roamwall/diameter';
import { encodeAvpValue } from '@roamwall/policy';
import { pass, vulnerable, type Countermeasure, type Verdict } from '../countermeasure';
import { AvpPath } from '../message/avp-path';
import { Flaw } from '../message/flaw';
import { judgeByAvpRules } from './avp-rules';

const IP_FAMILIES = [1, 2];
const WORDS: readonly AvpDefinition['type'][] = ['Enumerated', 'Unsigned32', 'Integer32'];

/** Some values are never lawful from a partner, such as the one that bars a subscriber. */
export const specAVPScr: Countermeasure = {
  name: 'SpecAVPScr',
  screens: ['ingress requests', 'ingress answers'],
  compile: ({ tables, dictionary }) =>
    judgeByAvpRules('SpecAVPScr_Config', tables.SpecAVPScr_Config, (avpName, rows) => {
      const path = new AvpPath(avpName, dictionary);
      const { avp } = path;
      const isWord = WORDS.includes(avp.type);
      const isKey = findSecret(avp)?.kind !== 'label' && [...path.parents, avp].some(isSecret);
      const forbidden = new Map(
        rows.map(({ AVP_Value_Type: type, AVP_Value: value, rule }) => [
          keyOf(avp, Buffer.from(encodeAvpValue(type, value))),
          vulnerable(isKey ? `${avpName} has a forbidden value` : `${avpName} has the forbidden value ${value}`, rule),
        ]),
      );
      const judgeLevel = (level: AvpIndex): Verdict => {
        for (let at = level.find(avp); at !== ABSENT; at = level.find(avp, at + 1)) {
          if (!isReadable(avp, level, at)) throw Flaw.ambiguous(`${avpName} is not readable as ${avp.type}`);
          const verdict = forbidden.get(isWord ? level.unsigned32At(at)! : keyOf(avp, level.dataAt(at)));
          if (verdict) return verdict;
        }
        return pass;
      };
      return (message) => path.judgeEachLevel(message.avps, judgeLevel);
    }),
};

/**
 * A node might read the forbidden value out of a number or an address of the wrong length, or out of text that has a
 * NUL in it or is not UTF-8.
 */
function isReadable({ type }: AvpDefinition, level: AvpIndex, at: number): boolean {
  if (type === 'DiameterIdentity') return level.nameAt(at) !== undefined;
  const length = FIXED_LENGTH[type];
  if (length !== undefined) return level.dataLength(at) === length;
  const data = level.dataAt(at);
  switch (type) {
    case 'UTF8String':
    case 'DiameterURI':
      return !data.includes(0) && decodeValue(type, data) !== undefined;
    case 'Address':
      return data.length >= 2 && (!IP_FAMILIES.includes(data.readUInt16BE()) || decodeValue(type, data) !== undefined);
    default:
      return true;
  }
}

/** Equal for equal values. */
function keyOf({ type }: AvpDefinition, data: Buffer): string | number {
  if (type === 'Float32' || type === 'Float64') return Number(decodeValue(type, data));
  if (WORDS.includes(type) && data.length === 4) return data.readUInt32BE();
  const bytes = data.toString('latin1');
  return type === 'DiameterIdentity' || type === 'DiameterURI' ? bytes.toLowerCase() : bytes;
}
