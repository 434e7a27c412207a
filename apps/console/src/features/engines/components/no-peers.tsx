import { Server } from 'lucide-react';
import { ButtonLink } from '../../../components/button';
import { Notice } from '../../../components/notice';
import { useEngines } from './use-engines';

/** The step after a first promotion, and the first thing to know when no request comes. */
export function NoPeers() {
  const engines = useEngines();
  const waiting = engines.data?.filter(({ connected, peerCounts }) => connected && peerCounts.all > 0) ?? [];
  if (engines.error || waiting.length === 0 || waiting.some(({ peerCounts }) => peerCounts.open > 0)) return null;
  return (
    <Notice
      tone="warn"
      title="No peer is connected."
      action={
        <ButtonLink small icon={Server} href="/engines">
          See the peers
        </ButtonLink>
      }
    >
      Have each peer dial an engine, or give it a Connect_To in Peer_Nodes. If one is refused, the engine’s log says
      why.
    </Notice>
  );
}
