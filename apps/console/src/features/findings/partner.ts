import type { StoredFinding } from './stored-finding';

type Addressed = Pick<StoredFinding, 'request' | 'peer' | 'foreignPeer' | 'originRealm' | 'destinationRealm'>;

/** Of a realm in the form of 3GPP TS 23.003, in lower case. */
export const mccOfRealm = (realm: string): string | null =>
  /(?:^|\.)mnc\d{3}\.mcc(\d{3})\.3gppnetwork\.org$/.exec(realm)?.[1] ?? null;

/** The realm on the far side of the border, as the measurements count it, and the country that it names. */
export function partnerOf({ request, peer, foreignPeer, originRealm, destinationRealm }: Addressed) {
  const isEgress = request && foreignPeer !== null && foreignPeer !== peer;
  const realm = (isEgress ? destinationRealm : originRealm)?.toLowerCase() ?? null;
  return { realm, mcc: mccOfRealm(realm ?? '') };
}
