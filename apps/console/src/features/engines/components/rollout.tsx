import { Badge } from '../../../components/badge';
import { Loaded } from '../../../components/loaded';
import type { Version } from '../../versions/components/use-versions';
import { NoEngines } from './no-engines';
import { standingOf, useEngines, type Engine } from './use-engines';

/** What each engine reports that it runs, against the Production version or its trial. */
export function Rollout({ production }: { production: Version }) {
  // Just after a promotion, the page knows of it before the list of engines does.
  const held = (engine: Engine): Engine =>
    engine.onTrial || production.status !== 'Production' || production.snapshot === null
      ? engine
      : { ...engine, assigned: { number: production.snapshot, version: production.name } };
  return (
    <Loaded query={useEngines()} what="the engines">
      {(engines) =>
        engines.length === 0 ? (
          <NoEngines />
        ) : (
          <div className="card overflow-x-auto">
            <table aria-label="Engines" className="data-table max-sm:stacked">
              <thead>
                <tr>
                  <th>Engine</th>
                  <th>Site</th>
                  <th>Reports that it runs</th>
                  <th>State</th>
                </tr>
              </thead>
              <tbody>
                {engines.map((engine) => (
                  <tr key={engine.name}>
                    <td className="font-medium">{engine.name}</td>
                    <td>{engine.site}</td>
                    <td>{engine.version ?? 'No version'}</td>
                    <td>
                      <Badge {...standingOf(held(engine))} /> {engine.refused?.reason}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )
      }
    </Loaded>
  );
}
