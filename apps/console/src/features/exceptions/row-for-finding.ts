import { levelOf } from '@roamwall/capture';
import { avpNamed } from '@roamwall/diameter/dictionary';
import { parseRow, writtenTime, type CountermeasureName } from '@roamwall/policy';
import { operatorOf } from '@roamwall/policy/recommended';
import { DAY_MS } from '../../server/durations';
import type { StoredFinding } from '../findings/stored-finding';

const DRAFTED_DAYS = 30;
const MAX_REASON_LENGTH = 500;

type Detail = 'host' | 'network' | 'subscriber' | 'visited';

/** Beside the peer and the realm, what a countermeasure's verdict turns on. */
const DETAILS: Partial<Record<CountermeasureName, readonly Detail[]>> = {
  OhOrCstChk: ['host'],
  VplmnORCst: ['visited'],
  RealmIMSICst: ['network'],
  SubsIdenValid: ['network'],
  OhOrFrmChk: ['host'],
  SesIdValChk: ['host'],
  TimeDistChk: ['subscriber', 'visited'],
  PreLocChk: ['host'],
  SrcHostValHss: ['host'],
  SrcHostValMme: ['host'],
};

/** A narrow exception that would have let the finding's message pass. */
export function exceptionFor(
  finding: StoredFinding & { message: Buffer | null },
  Countermeasure_Type: CountermeasureName,
  now: Date,
) {
  const { id, peer, foreignPeer, imsi, visitedPlmn, reason, message } = finding;
  const details = DETAILS[Countermeasure_Type] ?? [];
  const isEgress = foreignPeer !== null && foreignPeer !== peer;
  /** One that is repeated meets no condition. */
  const ifOnce = (name: string, value: string | null) => {
    const { code } = avpNamed(name);
    const copies = message ? levelOf(message).avps.filter((avp) => avp.code === code && avp.vendor === 0).length : 1;
    return copies === 1 ? value : null;
  };
  const network = imsi?.slice(0, operatorOf(imsi.slice(0, 6)) ? 6 : 5);
  const conditions = {
    Realm: isEgress
      ? ifOnce('Destination-Realm', finding.destinationRealm)
      : ifOnce('Origin-Realm', finding.originRealm),
    Host: details.includes('host') && ifOnce('Origin-Host', finding.originHost),
    IMSI_Prefix: details.includes('subscriber') ? imsi : details.includes('network') && network,
    Visited_PLMN: details.includes('visited') && visitedPlmn,
  };
  const base = {
    Countermeasure_Type,
    Peer_Name: foreignPeer ?? peer,
    Reason: [...`Drafted from finding ${id}: ${reason.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`]
      .slice(0, MAX_REASON_LENGTH)
      .join(''),
    Expires_At: writtenTime(now.getTime() + DRAFTED_DAYS * DAY_MS),
  };
  // A peer can write a name that no table takes, or that a table would tidy into another.
  const usable = Object.entries(conditions).filter(([field, value]) => {
    const row: Record<string, unknown> | undefined = parseRow('Exceptions', { ...base, [field]: value }).row;
    return Boolean(value) && row?.[field] === value;
  });
  return { ...base, ...(Object.fromEntries(usable) as Record<string, string>) };
}
