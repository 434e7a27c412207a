import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, LIVE, SLOWLY_LIVE } from '../../../client/api';
import { counted, formatCount } from '../../../client/numbers';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Loaded } from '../../../components/loaded';
import { Pager } from '../../../components/pager';
import { useMay } from '../../session/components/use-caller';
import { PeerDialog, type PeerChange } from './peer-dialog';
import { PeerRow } from './peer-row';
import type { Engine, Peer } from './use-engines';

const PAGE_SIZE = 50;
/** Past this many states, the list is asked for less often. */
const MANY_STATES = 2_000;
const HEADING_ID = 'peers';

const FILTERS = [
  { id: '', label: 'Any state', keeps: () => true },
  { id: 'not-open', label: 'Not open', keeps: ({ states }: Peer) => Object.keys(states).some((one) => one !== 'open') },
  {
    id: 'out',
    label: 'Out of service',
    keeps: ({ states, outages }: Peer) => outages.length > 0 || !!states.outOfService,
  },
];

export function showPeersOf(engine: string) {
  setUrlParams({ engine, page: undefined });
  const heading = document.getElementById(HEADING_ID);
  heading?.scrollIntoView();
  heading?.focus();
}

export function PeersSection({ engines }: { engines: Engine[] }) {
  const named = useUrlParam('engine');
  const engine = engines.find(({ name }) => name === named)?.name;
  const state = useUrlParam('state') ?? '';
  const wantedPage = Math.floor(Number(useUrlParam('page'))) || 1;
  const searched = useUrlParam('search') ?? '';
  // The address follows the keys a moment later, so while the box has the focus it shows its own text.
  const [typed, setTyped] = useState<string>();
  const search = typed ?? searched;
  const [change, setChange] = useState<PeerChange>();
  const mayControl = useMay('engineer');

  const isLarge = !engine && engines.reduce((sum, { peerCounts }) => sum + peerCounts.all, 0) > MANY_STATES;
  const query = useQuery(api.peers.list.queryOptions({ engine }, isLarge ? SLOWLY_LIVE : LIVE));
  const narrow = (changes: Record<string, string>) => setUrlParams({ ...changes, page: undefined });

  function table(all: Peer[]) {
    const filter = FILTERS.find(({ id }) => id === state);
    const text = search.trim().toLowerCase();
    const peers = all.filter((peer) => peer.name.toLowerCase().includes(text) && (filter?.keeps(peer) ?? true));
    const pages = Math.ceil(peers.length / PAGE_SIZE);
    const page = Math.max(1, Math.min(wantedPage, pages));
    if (peers.length === 0) {
      return (
        <p className="card px-3 py-6 text-center text-muted">
          {all.length === 0
            ? 'No peers are reported. Add them to Peer_Nodes in a draft, then promote it.'
            : `No peer matches, out of ${formatCount(all.length)}.`}
        </p>
      );
    }
    return (
      <div className="card overflow-hidden">
        <div className="relative overflow-x-auto">
          <table aria-label="Peers" className="data-table max-md:stacked md:min-w-[60rem] md:table-fixed">
            <thead>
              <tr>
                <th className="w-[14%]">{counted(peers.length, 'peer')}</th>
                <th className="w-24">Network</th>
                <th className="w-[40%]">Reported state</th>
                <th>Asked to be</th>
                <ActionsHeading className="w-44" />
              </tr>
            </thead>
            <tbody>
              {peers.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((peer) => (
                <PeerRow key={peer.name} peer={peer} engine={engine} onChange={mayControl ? setChange : undefined} />
              ))}
            </tbody>
          </table>
        </div>
        {pages > 1 && <Pager page={page} pages={pages} onPage={(next) => setUrlParams({ page: next })} />}
      </div>
    );
  }

  return (
    <section aria-labelledby={HEADING_ID} className="space-y-2 pt-2">
      <div className="flex flex-wrap items-center gap-2">
        <h2 id={HEADING_ID} tabIndex={-1} className="mr-auto scroll-mt-16 text-base font-semibold">
          Peers
        </h2>
        <input
          type="search"
          aria-label="Search peers"
          placeholder="Search peers"
          className="input w-52"
          value={search}
          onChange={({ target }) => {
            setTyped(target.value);
            narrow({ search: target.value });
          }}
          onBlur={() => setTyped(undefined)}
        />
        <select
          aria-label="State"
          className="input w-40"
          value={state}
          onChange={({ target }) => narrow({ state: target.value })}
        >
          {FILTERS.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
        <select
          aria-label="On engine"
          className="input w-44"
          value={engine ?? ''}
          onChange={({ target }) => narrow({ engine: target.value })}
        >
          <option value="">Every engine</option>
          {engines.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <Loaded query={query} what="the peers">
        {({ items }) => table(items)}
      </Loaded>
      {change && <PeerDialog change={change} onClose={() => setChange(undefined)} />}
    </section>
  );
}
