import { meaningOf } from '@roamwall/policy/meanings';
import { ArrowRight } from 'lucide-react';
import { useState } from 'react';
import { counted, formatCount } from '../../../client/numbers';
import { ActionsHeading } from '../../../components/actions-heading';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { Pager } from '../../../components/pager';
import type { Summary } from '../schemas';
import { ChangedMessagesDialog } from './changed-messages-dialog';
import { partnerName, subscribersIn, VERDICTS, type Cause } from './looks';

const PARTNERS_PER_PAGE = 15;

/** Each partner's changed verdicts, by their cause. `id` is that of the what-if or the shadow. */
export function DifferenceTable({ id, summary: { partners } }: { id: string; summary: Summary }) {
  const [asked, setPage] = useState(1);
  const [opened, setOpened] = useState<Cause>();
  if (partners.length === 0) return null;
  const pages = Math.ceil(partners.length / PARTNERS_PER_PAGE);
  const page = Math.min(asked, pages);
  return (
    <div className="card overflow-x-auto">
      <table aria-label="Changed verdicts" className="data-table">
        <thead>
          <tr>
            <th>Partner</th>
            <th>Countermeasure</th>
            <th>Verdict</th>
            <th>Peer</th>
            <th className="text-right">Messages</th>
            <th className="text-right">Subscribers</th>
            <ActionsHeading />
          </tr>
        </thead>
        {partners.slice((page - 1) * PARTNERS_PER_PAGE, page * PARTNERS_PER_PAGE).map((partner, place) => (
          <tbody key={place} className="border-t first-of-type:border-t-0">
            {partner.causes.map((cause, index) => (
              <tr key={index} className="align-top">
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={partner.causes.length} className="min-w-56 align-top wrap-anywhere">
                    <span className="font-medium">{partnerName(partner.realm)}</span>
                    <p className="text-xs text-muted">{meaningOf({ kind: 'realm' }, partner.realm)}</p>
                    {partner.causes.length > 1 && (
                      <p className="text-xs text-muted">
                        {counted(partner.messages, 'message')}, {subscribersIn(partner)}
                      </p>
                    )}
                  </th>
                )}
                <CauseCells cause={cause} onOpen={() => setOpened(cause)} />
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {pages > 1 && <Pager {...{ page, pages }} onPage={setPage} />}
      {opened && <ChangedMessagesDialog id={id} cause={opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}

function CauseCells({ cause, onOpen }: { cause: Cause; onOpen: () => void }) {
  const { countermeasure, noState, before, after, peer, messages, subscribers } = cause;
  return (
    <>
      <td>
        {countermeasure ?? <span className="text-muted">No finding</span>}
        {noState && <p className="text-xs text-muted">for lack of state</p>}
      </td>
      <td className="whitespace-nowrap">
        <Badge {...VERDICTS[before]} /> <ArrowRight aria-label="becomes" className="inline size-3.5 text-muted" />{' '}
        <Badge {...VERDICTS[after]} />
      </td>
      <td>{peer}</td>
      <td className="text-right tabular-nums">{formatCount(messages)}</td>
      <td className="text-right whitespace-nowrap tabular-nums">
        {subscribers.exact ? '' : 'about '}
        {formatCount(subscribers.count)}
      </td>
      <td className="py-1.5 text-right">
        {cause.id !== '' && (
          <Button small onClick={onOpen}>
            Messages
          </Button>
        )}
      </td>
    </>
  );
}
