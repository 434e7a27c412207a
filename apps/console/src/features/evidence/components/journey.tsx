import type { ReportedJourney } from '@roamwall/link';
import { networkMeaning } from '@roamwall/policy/meanings';
import { Facts } from '../../../components/facts';
import { JourneyMap } from './journey-map';

function formatMinutes(minutes: number): string {
  if (minutes < 60) return minutes === 0 ? 'Under 1 min' : `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

const nameOf = (plmn: string) => `${plmn.slice(0, 3)}/${plmn.slice(3)} ${networkMeaning(plmn) ?? ''}`.trim();

/** The move that TimeDistChk found. Whatever the map shows is also written beside it. */
export function Journey({ journey: { from, to, neededMinutes, takenMinutes } }: { journey: ReportedJourney }) {
  return (
    <div className="card space-y-3 p-3">
      <Facts
        facts={{
          From: nameOf(from),
          To: nameOf(to),
          'Time needed': neededMinutes === null ? 'None is listed' : formatMinutes(neededMinutes),
          'Time taken': formatMinutes(takenMinutes),
        }}
      />
      <JourneyMap from={from} to={to} />
    </div>
  );
}
