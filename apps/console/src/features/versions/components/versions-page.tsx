'use client';

import { GitCompare } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Button, ButtonLink } from '../../../components/button';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { VersionImport } from '../../transfer/components/version-import';
import { MAX_OPEN_VERSIONS } from '../limits';
import { NewDraftButton } from './new-draft-button';
import { NoVersions } from './no-versions';
import { PromotionHistory } from './promotion-history';
import { Section } from './section';
import { StatusBadge } from './status-badge';
import { useVersions, type Version } from './use-versions';
import { VersionActions } from './version-actions';

const ARCHIVED_AT_FIRST = 5;

export function VersionsPage() {
  const versions = useVersions();
  return (
    <Page
      title="Versions"
      description="A version is a whole policy. Engines run the Production one, or one on Trial; only a draft (Development) can be edited."
      actions={
        <>
          {(versions.data?.length ?? 0) > 1 && (
            <ButtonLink icon={GitCompare} href="/versions/compare">
              Compare
            </ButtonLink>
          )}
          <VersionImport />
          {Boolean(versions.data?.length) && <NewDraftButton />}
        </>
      }
    >
      <Loaded query={versions} what="the versions">
        {(items) => (items.length === 0 ? <NoVersions /> : <Overview versions={items} />)}
      </Loaded>
    </Page>
  );
}

function Overview({ versions }: { versions: Version[] }) {
  const [showsAll, setShowsAll] = useState(false);
  const open = versions.filter(({ status }) => status !== 'Archived');
  // The one to roll back to comes first.
  const archived = versions
    .filter(({ status }) => status === 'Archived')
    .sort((a, b) => (b.snapshot ?? 0) - (a.snapshot ?? 0));
  const shown = showsAll ? archived : archived.slice(0, ARCHIVED_AT_FIRST);
  return (
    <>
      <VersionList versions={[...open, ...shown]} />
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-muted">
          {open.length} of {MAX_OPEN_VERSIONS} places in use; Archived versions take none.
          {open.length >= MAX_OPEN_VERSIONS && ' Delete a draft to make another.'}
        </p>
        {shown.length < archived.length && (
          <Button small onClick={() => setShowsAll(true)}>
            Show {counted(archived.length - shown.length, 'older version')}
          </Button>
        )}
      </div>
      <Section title="History">
        <PromotionHistory />
      </Section>
    </>
  );
}

function VersionList({ versions }: { versions: Version[] }) {
  return (
    <div className="card relative overflow-x-auto">
      <table aria-label="Versions" className="data-table max-sm:stacked md:whitespace-nowrap">
        <thead>
          <tr>
            <th>Name</th>
            <th>Status</th>
            <th className="max-md:hidden">Copied from</th>
            <th className="max-md:hidden">Created by</th>
            <th className="max-md:hidden">Last changed</th>
            <th className="max-md:hidden">Promoted</th>
            <ActionsHeading />
          </tr>
        </thead>
        <tbody>
          {versions.map((version) => (
            <tr key={version.name}>
              <th scope="row">
                <Link href={hrefOf('/', { version: version.name })} className="link font-medium">
                  {version.name}
                </Link>
              </th>
              <td>
                <StatusBadge status={version.status} />
              </td>
              <td className="max-md:hidden">{version.basedOn}</td>
              <td className="max-md:hidden">{version.createdBy}</td>
              <td className="text-muted max-md:hidden">
                <Time value={version.updatedAt} />
              </td>
              <td className="text-muted max-md:hidden">{version.promotedAt && <Time value={version.promotedAt} />}</td>
              <td className="ml-auto">
                <VersionActions version={version} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
