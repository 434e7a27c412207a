'use client';

import { useQuery } from '@tanstack/react-query';
import { Bell } from 'lucide-react';
import { api, type Outputs } from '../../../client/api';
import { useJournalPaging } from '../../../client/journal-paging';
import { Badge } from '../../../components/badge';
import { EmptyState } from '../../../components/empty-state';
import { Journal } from '../../../components/journal';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { SEVERITIES } from '../../versions/components/compile-findings';
import { reviewHref } from '../../versions/components/use-versions';

type Event = Outputs['events']['list']['items'][number];

export function EventsPage() {
  const paging = useJournalPaging();
  const events = useQuery(api.events.list.queryOptions(paging.input, paging.options));
  return (
    <Page
      title="Events"
      description="What happened once and has nothing to clear, newest first. What is wrong now is under Alarms."
    >
      <Loaded query={events} what="the events">
        {({ items, nextCursor }) =>
          items.length === 0 ? (
            <EmptyState icon={Bell} title="No events">
              There is nothing to do. A promotion that fails to compile would appear here, and so would one that is
              rolled back because nobody confirmed it.
            </EmptyState>
          ) : (
            <Journal
              label="Events"
              headings={['Time', 'Severity', 'Event', 'Version or engine', 'Details']}
              {...{ paging, nextCursor }}
            >
              {items.map((event) => (
                <EventRow key={event.id} event={event} />
              ))}
            </Journal>
          )
        }
      </Loaded>
    </Page>
  );
}

function EventRow({ event }: { event: Event }) {
  return (
    <tr>
      <td className="text-muted">
        <Time value={event.time} />
      </td>
      <td>
        <Badge {...SEVERITIES[event.severity === 'warning' ? 'warning' : 'error']} />
      </td>
      <td className="whitespace-nowrap">
        <span className="font-medium">{event.code}</span> {event.name}
      </td>
      <td className="whitespace-nowrap">
        {event.version && (
          <Link href={reviewHref(event.version)} className="link">
            {event.version}
          </Link>
        )}
        {event.engine}
      </td>
      <td className="w-full wrap-anywhere">
        {event.message}
        <p className="text-xs text-muted">{event.advice}</p>
      </td>
    </tr>
  );
}
