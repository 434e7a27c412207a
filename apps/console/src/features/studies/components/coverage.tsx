import type { Outputs } from '../../../client/api';
import { counted, formatCount } from '../../../client/numbers';
import { Notice } from '../../../components/notice';
import { Time } from '../../../components/time';

type LiveStudy = Outputs['surveys']['list']['items'][number];

/** Rounded down, so that only all of it reads as 100%. */
const percentOf = (part: number, whole: number) => `${Math.floor((1000 * part) / whole) / 10}%`;

/** When a shadow or a survey ran, and how much of the traffic it saw. */
export function Coverage({ study }: { study: LiveStudy }) {
  const { status, startedAt, startedBy, endsAt, endedBecause, engines, seen, unseen } = study;
  const working = engines.filter(({ failure }) => failure === null).length;
  return (
    <>
      <p className="text-muted">
        Started by {startedBy} at <Time value={startedAt} />; {status === 'running' ? 'runs until' : 'ended at'}{' '}
        {endsAt && <Time value={endsAt} />}. {endedBecause}{' '}
        {engines.length === 0
          ? 'No engine has reported.'
          : seen + unseen === 0
            ? `It has seen no request on ${counted(working, 'engine')}.`
            : `It saw ${formatCount(seen)} of ${counted(seen + unseen, 'request')} (${percentOf(seen, seen + unseen)}) on ${counted(working, 'engine')}.`}
        {unseen > 0 && ' An engine sheds this work first under load.'}
      </p>
      {engines.map(
        ({ engine, failure }) =>
          failure !== null && (
            <Notice key={engine} tone="bad" title={`${engine} has given it up.`}>
              {failure}
            </Notice>
          ),
      )}
    </>
  );
}
