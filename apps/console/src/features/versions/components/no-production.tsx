import { ArrowRight } from 'lucide-react';
import { ButtonLink } from '../../../components/button';
import { Notice } from '../../../components/notice';
import { NoVersions } from './no-versions';
import { productionOf, reviewHref, useVersions } from './use-versions';

/** For a page that stays empty until the first promotion. */
export function NoProduction() {
  const versions = useVersions().data;
  if (!versions || productionOf(versions)) return null;
  const [newest] = versions;
  if (!newest) return <NoVersions />;
  return (
    <Notice
      tone="accent"
      title="No version has been promoted yet."
      action={
        <ButtonLink small variant="primary" icon={ArrowRight} href={reviewHref(newest.name)}>
          Review and promote
        </ButtonLink>
      }
    >
      Engines relay nothing until one is.
    </Notice>
  );
}
