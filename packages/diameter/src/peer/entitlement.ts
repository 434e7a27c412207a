import type { PeerConfig } from '../config';
import { isListed } from '../transport/address-list';
import type { Channel } from '../transport/channel';
import { misnaming } from '../transport/tls-names';

/** Why an accepted channel may not be this peer's, if it may not. */
export function objectionToCaller(channel: Channel, peer: PeerConfig): string | undefined {
  // Each of them, because the caller itself says which addresses its association has.
  const unlisted = channel.remoteAddresses.find((address) => !isListed(address, peer.addresses));
  if (unlisted !== undefined) {
    const which = channel.remoteAddresses.length > 1 ? `its address ${unlisted}` : 'this address';
    return `${which} is not among the IP_Addresses of ${peer.name}`;
  }
  if (!channel.certificate) {
    return peer.requireTls
      ? `${peer.name} must use TLS, and came over plain ${channel.transport.toUpperCase()}`
      : undefined;
  }
  const objection = misnaming(channel.certificate, peer.fqdn);
  return objection && `its ${objection}`;
}
