import { maskMessage, maskNumber, maskText, type AvpDictionary } from '@roamwall/capture';
import type { Role } from '../access/roles';

export { maskNumber as maskImsi };

export const seesSubscribers = (role: Role): boolean => role !== 'viewer';

/** The fields of a finding that a peer writes, or that quote it. A subscriber's number may stand in any of them. */
const PEER_TEXT_FIELDS = [
  'reason',
  'sessionId',
  'originHost',
  'originRealm',
  'destinationHost',
  'destinationRealm',
] as const;

type Maskable = { imsi: string | null; applicationId?: number; message?: unknown } & {
  [Field in (typeof PEER_TEXT_FIELDS)[number]]?: string | null;
};

/** With no IMSI or MSISDN in any field that it has. */
export function maskFinding<Finding extends Maskable>(finding: Finding): Finding {
  const { imsi, applicationId, message } = finding;
  const masked: Maskable = { imsi: imsi && maskNumber(imsi) };
  for (const field of PEER_TEXT_FIELDS) {
    const text = finding[field];
    if (text) masked[field] = maskText(text, field === 'reason' ? String(applicationId) : undefined);
  }
  if (message instanceof Uint8Array) masked.message = maskMessage(message, imsi);
  return { ...finding, ...masked };
}

/** The finding as that role may see it. */
export const findingFor = <Finding extends Maskable>(role: Role, finding: Finding): Finding =>
  seesSubscribers(role) ? finding : maskFinding(finding);

/** What a peer wrote, as that role may see it. */
export const textFor = (role: Role, text: string): string => (seesSubscribers(role) ? text : maskText(text));

/** A ranking of realms as that role may see it. Those that now read the same count as one. */
export function realmsFor(role: Role, ranking: readonly { realm: string; findings: number }[]) {
  const sums = new Map<string, number>();
  for (const { realm, findings } of ranking) {
    const shown = textFor(role, realm);
    sums.set(shown, (sums.get(shown) ?? 0) + findings);
  }
  return [...sums].map(([realm, findings]) => ({ realm, findings })).sort((a, b) => b.findings - a.findings);
}

/** A kept message as that role may see it. `imsi` is its subscriber, whom an answer does not name. */
export const messageFor = (role: Role, message: Buffer, imsi?: string | null, dictionary?: AvpDictionary): Buffer =>
  seesSubscribers(role) ? message : maskMessage(message, imsi, dictionary);
