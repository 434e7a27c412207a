import { WhatIfPage } from '../../../features/studies/components/what-if-page';

export const metadata = { title: 'What-if' };

export default function Page() {
  return <WhatIfPage />;
}
