import { ORIGIN_HOST, ORIGIN_REALM, type AvpIndex } from '@roamwall/diameter';
import { pass, type Countermeasure, type Verdict } from '../countermeasure';
import { NameForm } from './name-forms';

/** Every other check trusts that a message has one origin, which all nodes read alike. */
export const ohOrFrmChk: Countermeasure = {
  name: 'OhOrFrmChk',
  screens: ['ingress requests', 'ingress answers'],
  compile({ options }) {
    const judgeAnyName = judgeOrigin(false);
    if (!options.Require_3GPP_Form_For_OhOrFrmChk) return ({ avps }) => judgeAnyName(avps);
    const judge3gppName = judgeOrigin(true);
    return (message) => {
      const verdict = judge3gppName(message.avps);
      // A carrier's relay answers in its own name when it cannot deliver a request.
      return verdict !== pass && message.reportsError ? judgeAnyName(message.avps) : verdict;
    };
  },
};

function judgeOrigin(needs3gppForm: boolean): (avps: AvpIndex) => Verdict {
  const host = new NameForm(ORIGIN_HOST, 'host name', needs3gppForm);
  const realm = new NameForm(ORIGIN_REALM, 'realm', needs3gppForm);
  return (avps) => {
    const verdict = host.judge(avps);
    return verdict === pass ? realm.judge(avps) : verdict;
  };
}
