import { messageOf } from '@roamwall/host';
import {
  MAX_EXPLANATION_LENGTH,
  type HeldMemory,
  type Question,
  type Reply,
  type SubscriberState,
} from '@roamwall/link';
import type { Snapshot } from '@roamwall/policy';
import {
  digitsOf,
  MEMORY_NAMES,
  NO_PLMN,
  textOfDigits,
  type Digits,
  type Memory,
  type MemoryName,
  type Registration,
  type Subscriber,
  type SubscriberRecords,
} from '@roamwall/state';

/** The part of a firewall that a question is put to. */
export interface Respondent {
  readonly store: SubscriberRecords;
  readonly snapshot: Snapshot | undefined;
  readonly screening: boolean;
}

export async function replyTo(question: Question, firewall: Respondent, now: number): Promise<Reply> {
  const { store } = firewall;
  const imsi = digitsOf(question.imsi);
  try {
    return question.ask === 'clear'
      ? { outcome: 'cleared', cleared: await store.clear(imsi, question.countermeasures, now) }
      : { outcome: 'state', state: stateOf(question.imsi, await store.lookUp(imsi, now), firewall) };
  } catch (error) {
    return { outcome: 'failed', cause: `The state store failed: ${messageOf(error)}`.slice(0, MAX_EXPLANATION_LENGTH) };
  }
}

function stateOf(imsi: string, subscriber: Subscriber, firewall: Respondent): SubscriberState {
  const isHome = firewall.snapshot?.tables.MCC_MNC_List.some(
    (row) => row.Network_Type === 'Home_Network' && imsi.startsWith(row.MCC_MNC),
  );
  const roamerType = isHome === undefined ? null : isHome ? 'outbound' : 'inbound';
  const judges = (name: MemoryName) => roamerType === (name === 'SrcHostValHss' ? 'inbound' : 'outbound');
  const all = MEMORY_NAMES.map((name) => ({
    name,
    mode: modeOf(name, firewall),
    memory: memoryOf(name, subscriber[name]),
  }));
  return { roamerType, countermeasures: all.filter(({ name, memory }) => memory !== null || judges(name)) };
}

function modeOf(name: MemoryName, { snapshot, screening }: Respondent) {
  const row = snapshot?.tables.Security_Countermeasure_Config.find((row) => row.Countermeasure_Type === name);
  if (!row) return 'absent' as const;
  if (!screening || row.Admin_Status !== 'Enable') return 'disabled' as const;
  return row.Operating_Mode === 'Detection_Only' ? ('detecting' as const) : ('enforcing' as const);
}

const timeOf = (milliseconds: number): string => new Date(milliseconds).toISOString();
const plmnOf = (plmn: Digits): string | null => (plmn === NO_PLMN ? null : textOfDigits(plmn));

const registrationOf = ({ present, node, hss, plmn, madeAt }: Registration): HeldMemory['mme'] =>
  present ? { node, hss: hss || null, plmn: plmnOf(plmn), since: timeOf(madeAt) } : null;

function memoryOf(name: MemoryName, { expiresAt, plmn, seenAt, mme, sgsn }: Memory): HeldMemory | null {
  if (expiresAt === 0) return null;
  return {
    expiresAt: timeOf(expiresAt),
    plmn: plmnOf(plmn),
    seenAt: name === 'TimeDistChk' && seenAt > 0 ? timeOf(seenAt) : null,
    mme: registrationOf(mme),
    sgsn: registrationOf(sgsn),
  };
}
