import { useQuery } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { api, SLOWLY_LIVE } from '../../../client/api';
import { ButtonLink } from '../../../components/button';
import { useMay } from '../../session/components/use-caller';
import { reviewHref, type Version } from './use-versions';

/** Leads to the version that Production replaced. An unconfirmed promotion has a button of its own, in its banner. */
export function RollBackLink({ production }: { production: Version }) {
  const history = useQuery(api.promotions.history.queryOptions({ version: production.name, limit: 1 }, SLOWLY_LIVE));
  const mayPromote = useMay('engineer');
  const last = history.data?.items[0];
  const isItsPromotion = last?.kind === 'Promotion' && last.version === production.name;
  if (!mayPromote || !isItsPromotion || !last.replaced || last.confirmation === 'Awaited') return null;
  return (
    <ButtonLink icon={Undo2} href={reviewHref(last.replaced)}>
      Review a rollback
    </ButtonLink>
  );
}
