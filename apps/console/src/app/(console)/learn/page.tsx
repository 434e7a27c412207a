import { ProposalsPage } from '../../../features/proposals/components/proposals-page';

export const metadata = { title: 'Learn a policy' };

export default function Page() {
  return <ProposalsPage />;
}
