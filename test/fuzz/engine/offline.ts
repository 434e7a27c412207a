import { Bench } from './bench';

/** A firewall that takes any policy with all its peers out of service, so that no mutated address is ever dialled. */
export async function withOfflineFirewall(use) {
  const bench = new Bench();
  const { firewall } = bench;
  const adopt = firewall.adopt.bind(firewall);
  firewall.adopt = (snapshot) => {
    firewall.node.keepOutOfService(snapshot.tables.Peer_Nodes.map(({ Peer_Name }) => Peer_Name));
    return adopt(snapshot);
  };
  try {
    return await use(bench);
  } finally {
    await bench.close();
  }
}
