import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { api, type Outputs } from '../../../client/api';
import { counted, formatCount } from '../../../client/numbers';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { Dialog, DialogBody } from '../../../components/dialog';
import { Loaded } from '../../../components/loaded';
import { Time } from '../../../components/time';
import { AvpTree } from '../../evidence/components/avp-tree';
import { visible } from '../../evidence/components/visible';
import { CHANGES, partnerName, subscribersIn, VERDICTS, type Cause } from './looks';

type Message = Outputs['changedMessages']['list']['items'][number];

export function ChangedMessagesDialog({ id, cause, onClose }: { id: string; cause: Cause; onClose: () => void }) {
  const query = useInfiniteQuery(
    api.changedMessages.list.infiniteQueryOptions(
      { id, cause: cause.id, limit: 50 },
      { getNextPageParam: ({ nextCursor }) => nextCursor },
    ),
  );
  return (
    <Dialog
      place="wideSide"
      title={`${CHANGES[cause.change].label}: ${partnerName(cause.realm)}`}
      description={`${counted(cause.messages, 'message')}, ${subscribersIn(cause)}, through ${cause.peer}.`}
      onClose={onClose}
    >
      <DialogBody>
        <Loaded query={query} what="the messages">
          {({ pages }) => {
            const messages = pages.flatMap(({ items }) => items);
            return (
              <>
                <ul aria-label="Changed messages" className="card divide-y empty:hidden">
                  {messages.map((message) => (
                    <ChangedMessage key={message.id} comparison={id} message={message} />
                  ))}
                </ul>
                {query.hasNextPage ? (
                  <Button busy={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
                    Show more
                  </Button>
                ) : (
                  messages.length < cause.messages && (
                    <p className="text-muted">
                      Only {formatCount(messages.length)} of these messages {messages.length === 1 ? 'was' : 'were'}{' '}
                      kept. The counts are of all.
                    </p>
                  )
                )}
              </>
            );
          }}
        </Loaded>
      </DialogBody>
    </Dialog>
  );
}

function ChangedMessage({ comparison, message }: { comparison: string; message: Message }) {
  const [open, setOpen] = useState(false);
  const { id, time, frame, engine, command, commandCode, imsi } = message;
  const Chevron = open ? ChevronDown : ChevronRight;
  const sides = [
    { label: 'Before', verdict: message.before, grounds: message.groundsBefore },
    { label: 'After', verdict: message.after, grounds: message.groundsAfter },
  ];
  return (
    <li className="space-y-1.5 px-3 py-2">
      <button
        type="button"
        aria-expanded={open}
        className="flex w-full flex-wrap items-center gap-x-4 text-left"
        onClick={() => setOpen(!open)}
      >
        <span className="flex items-center gap-1 font-medium">
          <Chevron className="size-4 text-muted" />
          {command ?? `Command ${commandCode}`}
        </span>
        <Time value={time} />
        {imsi && <span className="tabular-nums">IMSI {imsi}</span>}
        <span className="text-muted">{engine ?? `Frame ${frame}`}</span>
      </button>
      {sides.map(({ label, verdict, grounds }) => (
        <div key={label} className="flex items-start gap-2 pl-5">
          <span className="w-11 shrink-0 text-muted">{label}</span>
          <Badge {...VERDICTS[verdict]} />
          <div className="min-w-0 wrap-anywhere">
            {grounds.map(({ countermeasure, reason }, index) => (
              <p key={index}>
                {countermeasure && <span className="font-medium">{countermeasure}: </span>}
                {visible(reason)}
              </p>
            ))}
          </div>
        </div>
      ))}
      {open && <Decoded id={comparison} message={id} />}
    </li>
  );
}

function Decoded(place: { id: string; message: number }) {
  const query = useQuery(api.changedMessages.decode.queryOptions(place));
  return (
    <div className="pt-2 pl-5">
      <Loaded query={query} what="the message">
        {(message) => <AvpTree message={message} />}
      </Loaded>
    </div>
  );
}
