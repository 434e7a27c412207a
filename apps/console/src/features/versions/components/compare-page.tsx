'use client';

import { ArrowLeftRight, GitCompare } from 'lucide-react';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { IconButton } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Field } from '../../../components/field';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { NoVersions } from './no-versions';
import { productionOf, useVersions, type Version } from './use-versions';
import { VersionDiff } from './version-diff';

export function ComparePage() {
  return (
    <Page title="Compare" description="What changes, row by row, on the way from one version to another.">
      <Loaded query={useVersions()} what="the versions">
        {(versions) => (versions.length === 0 ? <NoVersions /> : <Comparison versions={versions} />)}
      </Loaded>
    </Page>
  );
}

function Comparison({ versions }: { versions: Version[] }) {
  const from = useUrlParam('from') ?? (productionOf(versions) ?? versions.at(-1))?.name;
  const to = useUrlParam('to') ?? versions.find(({ name }) => name !== from)?.name ?? from;
  const [against, version] = [from, to].map((name) => versions.find((other) => other.name === name));

  const side = (name: 'from' | 'to', label: string, chosen: Version | undefined) => (
    <div className="w-72 min-w-0">
      <Field name={name} label={label}>
        {(control) => (
          <select
            {...control}
            className="input"
            value={chosen?.name ?? ''}
            onChange={({ target }) => setUrlParams({ from, to, [name]: target.value })}
          >
            {!chosen && <option value="">Choose a version</option>}
            {versions.map((option) => (
              <option key={option.name} value={option.name}>
                {option.name} ({option.status})
              </option>
            ))}
          </select>
        )}
      </Field>
    </div>
  );

  return (
    <>
      <div className="flex items-end gap-2">
        {side('from', 'From', against)}
        <IconButton
          icon={ArrowLeftRight}
          label="Swap"
          className="mb-1.5"
          onClick={() => setUrlParams({ from: to, to: from })}
        />
        {side('to', 'To', version)}
      </div>
      {against && against === version ? (
        <EmptyState icon={GitCompare} title="Choose two different versions">
          {versions.length === 1 && 'There is only one so far. Make a draft of it under Versions.'}
        </EmptyState>
      ) : against && version ? (
        <VersionDiff {...{ version, against }} />
      ) : (
        <EmptyState icon={GitCompare} title={`No version is named “${against ? to : from}”`}>
          It may have been a draft that was deleted. Choose another above.
        </EmptyState>
      )}
    </>
  );
}
