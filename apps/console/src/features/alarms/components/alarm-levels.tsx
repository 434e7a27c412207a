import { LEVEL_SEVERITIES, vulnerableBy } from '@roamwall/meal/alarms';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, SLOWLY_LIVE } from '../../../client/api';
import { formatCount } from '../../../client/numbers';
import { ActionsHeading } from '../../../components/actions-heading';
import { Button } from '../../../components/button';
import { Loaded } from '../../../components/loaded';
import { useMay } from '../../session/components/use-caller';
import { LevelsDialog, rateAt, type CountermeasureLevels } from './levels-dialog';
import { SEVERITY_LOOKS } from './severity';

export function AlarmLevels() {
  const levels = useQuery(api.alarms.levels.queryOptions(undefined, SLOWLY_LIVE));
  const mayEdit = useMay('operator');
  const [edited, setEdited] = useState<CountermeasureLevels>();
  return (
    <>
      <p className="max-w-3xl text-muted">
        In findings a second on one engine, in any mode. A severity is set when the rate reaches its level, and lasts
        until the rate stays under its clear level.{!mayEdit && ' An operator can change them.'}
      </p>
      <Loaded query={levels} what="the levels">
        {({ items }) => (
          <div tabIndex={0} role="group" aria-label="Levels" className="card relative overflow-x-auto">
            <table aria-label="Levels" className="data-table whitespace-nowrap tabular-nums">
              <thead>
                <tr>
                  <th>Alarm</th>
                  <th>100%</th>
                  {LEVEL_SEVERITIES.map((severity) => (
                    <th key={severity}>{SEVERITY_LOOKS[severity].label}</th>
                  ))}
                  {mayEdit && <ActionsHeading />}
                </tr>
              </thead>
              <tbody>
                {items.map((row) => (
                  <tr key={row.countermeasure}>
                    <th scope="row" className="font-medium">
                      {vulnerableBy(row.countermeasure)}
                    </th>
                    <td>{formatCount(row.fullRate)}</td>
                    {LEVEL_SEVERITIES.map((severity) => (
                      <td key={severity}>
                        {rateAt(row.fullRate, row[`${severity}Set`])}
                        <span className="text-muted">
                          , clears under {rateAt(row.fullRate, row[`${severity}Clear`])}
                        </span>
                      </td>
                    ))}
                    {mayEdit && (
                      <td className="py-1 text-right">
                        <Button
                          small
                          aria-label={`Edit the levels of ${row.countermeasure}`}
                          onClick={() => setEdited(row)}
                        >
                          Edit…
                        </Button>
                      </td>
                    )}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Loaded>
      {edited && <LevelsDialog stored={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
