import { Operator } from '@roamwall/simulator';
import { home, IDENTITIES, policyWith } from '../../../apps/engine/test/policy';

const partner = (name) => ({ host: `dea.${name}.example.net`, realm: `${name}.example.net` });

/** The network behind each freeDiameter. */
export const BEHIND = { ipx_a: new Operator('20801'), ipx_b: new Operator('26201') };

/** Peers that call the engine, with their IP_Addresses. */
const CALLERS = {
  ipx_a: ['192.0.2.2'],
  caller: ['192.0.2.2'],
  caller_b: ['198.51.100.2'],
  six: ['2001:db8::2'],
  lonely: ['203.0.113.2'],
};

/** Peers that the engine dials. Nothing has the address 192.0.2.9. */
export const DIALLED = {
  ipx_b: 'sctp://192.0.2.2,198.51.100.2:3881',
  refusing_first: 'sctp://192.0.2.2,198.51.100.2:3901',
  silent_first: 'sctp://192.0.2.9,198.51.100.2:3902',
  named: 'sctp://partner.test:3903',
  dialled_six: 'sctp://[2001:db8::2]:3904',
  refusing: 'sctp://192.0.2.2,nowhere.test,172.16.0.1:3905',
  silent: 'sctp://192.0.2.9:3906',
};

export const identityOf = (name) => IDENTITIES[name] ?? partner(name.replace('_', '-'));

/** The HSS comes over TCP. */
export function policy(dialled) {
  const row = (name, fields) => {
    const { host, realm } = identityOf(name);
    const Network_Type = realm === home.realm ? 'Home_Network' : 'Foreign_Network';
    return { Peer_Name: name, FQDN: host, Realm: realm, Network_Type, ...fields };
  };
  const Peer_Nodes = [
    row('hss1', { IP_Addresses: ['10.0.0.2'] }),
    ...Object.entries(CALLERS).map(([name, IP_Addresses]) => row(name, { IP_Addresses })),
    ...Object.entries(dialled).map(([name, Connect_To]) => row(name, { Connect_To })),
  ];
  const Routes = [
    { Realm: home.realm, Peer_Name: 'hss1' },
    ...Object.entries(BEHIND).map(([Peer_Name, { realm }]) => ({ Realm: realm, Peer_Name })),
  ].filter((route) => Peer_Nodes.some(({ Peer_Name }) => Peer_Name === route.Peer_Name));
  return policyWith({ Peer_Nodes, Routes });
}
