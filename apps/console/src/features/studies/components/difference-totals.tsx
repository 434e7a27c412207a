import type { Change } from '@roamwall/link';
import { counted } from '../../../client/numbers';
import { Badge } from '../../../components/badge';
import { Notice } from '../../../components/notice';
import type { Summary } from '../schemas';
import { CHANGES, subscribersIn } from './looks';

/** How many messages change verdict, each way. */
export function DifferenceTotals({ summary, whyNone }: { summary: Summary; whyNone?: string }) {
  const { seen, unseen, totals, partners } = summary;
  if (partners.length === 0) {
    return seen === 0 ? (
      <Notice tone="neutral" title="No request across the border has been compared.">
        {whyNone}
      </Notice>
    ) : (
      <Notice tone={unseen > 0 ? 'neutral' : 'good'} title={`No verdict changes in ${counted(seen, 'request')}.`}>
        {unseen > 0 && `It did not see ${counted(unseen, 'other')}. `}Routes, and who may connect from where, are not
        compared.
      </Notice>
    );
  }
  const unknown = partners
    .flatMap(({ causes }) => causes)
    .reduce((sum, { change, noState, messages }) => sum + (change === 'stopped' && noState ? messages : 0), 0);
  return (
    <div className="@container space-y-2">
      <dl className="grid gap-2 @lg:grid-cols-3">
        {(Object.keys(CHANGES) as Change[]).map((change) => {
          const total = totals[change];
          return (
            <div key={change} className="card px-3 py-2">
              <dt>
                <Badge {...CHANGES[change]} {...(total.messages === 0 && { tone: 'neutral' })} />
              </dt>
              <dd className="mt-1 text-lg font-semibold tabular-nums">
                {total.messages === 0 ? 'None' : counted(total.messages, 'message')}
              </dd>
              {total.messages > 0 && (
                <dd className="text-muted">
                  {subscribersIn(total)}, {counted(total.partners, 'partner')}
                </dd>
              )}
            </div>
          );
        })}
      </dl>
      {unknown > 0 && (
        <Notice tone="warn" title={`A lack of state is behind ${counted(unknown, 'newly stopped message')}.`}>
          A countermeasure that starts from nothing flags those who are roaming already. Set If_No_State to
          Detect_While_Learning, or let it learn before it enforces.
        </Notice>
      )}
    </div>
  );
}
