import { setTimeout as sleep } from 'node:timers/promises';
import { roamwall, startProduct } from '../../browser/support/product';

const SHADOW = '/versions/draft/shadow';
/** Longer than an engine waits between two reports. */
const REPORT_MS = 3_000;

/** A console with `policy` in Production, and a draft that drops what that rejects. */
export async function startSteering(policy) {
  const product = await startProduct(roamwall('console'));
  const Security_Countermeasure_Config = policy.tables.Security_Countermeasure_Config.map((row) => ({
    ...row,
    Operating_Mode: 'Detection_And_Correction_By_Drop',
  }));
  const draft = { ...policy, tables: { ...policy.tables, Security_Countermeasure_Config } };
  await product.api('POST', '/versions', { name: 'live', config: policy });
  await product.api('POST', '/versions/live/promote', {});
  await product.api('POST', '/versions', { name: 'draft', config: draft });
  const read = async () => (await product.api('GET', SHADOW)).shadow;

  return {
    url: product.url,
    stop: product.stop,
    /** Runs with the draft in shadow, and adds to the report the share of the requests that the shadow saw. */
    async shadowing(run) {
      await product.api('POST', SHADOW, {});
      for (const end = performance.now() + 60_000; (await read()).engines.length === 0; await sleep(100)) {
        if (performance.now() > end) throw new Error('The engine did not start the shadow.');
      }
      const report = await run();
      await product.api('DELETE', SHADOW);
      await sleep(REPORT_MS);
      const { summary, engines } = await read();
      if (engines[0].failure) throw new Error(`The shadow failed: ${engines[0].failure}`);
      const counted = summary.seen + summary.unseen;
      if (counted !== report.transactions)
        throw new Error(`The shadow counted ${counted} of ${report.transactions} requests.`);
      return { ...report, seenShare: summary.seen / counted };
    },
  };
}
