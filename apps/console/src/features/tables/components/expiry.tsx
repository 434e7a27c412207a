import { TimerOff } from 'lucide-react';
import { Badge } from '../../../components/badge';

export const hasExpired = (time: unknown) => typeof time === 'string' && Date.parse(time) <= Date.now();

/** Unlike `Time`, it may break after the date. */
export function Expiry({ time, timeLeft }: { time: string; timeLeft: string | undefined }) {
  return (
    <>
      <time dateTime={time} className="tabular-nums *:whitespace-nowrap">
        <span>{time.slice(0, 10)}</span> <span>{time.slice(11, 19)} UTC</span>
      </time>{' '}
      {hasExpired(time) ? (
        <Badge tone="warn" icon={TimerOff} label="Expired" />
      ) : (
        <span className="text-xs whitespace-nowrap text-muted">{timeLeft}</span>
      )}
    </>
  );
}
