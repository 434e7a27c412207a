import { ABSENT, DESTINATION_HOST, DESTINATION_REALM } from '@roamwall/diameter';
import { pass, type Countermeasure } from '../countermeasure';
import { NameForm } from './name-forms';

/** With a second or a crooked destination, the next relay may route a request elsewhere than we did. */
export const dhDrFrmChk: Countermeasure = {
  name: 'DhDrFrmChk',
  screens: ['ingress requests'],
  compile({ options }) {
    const host = new NameForm(DESTINATION_HOST, 'host name', options.Require_3GPP_Form_For_DhDrFrmChk);
    const realm = new NameForm(DESTINATION_REALM, 'realm', options.Require_3GPP_Form_For_DhDrFrmChk);
    return ({ avps }) => {
      const verdict = realm.judge(avps);
      return verdict === pass && avps.find(DESTINATION_HOST) !== ABSENT ? host.judge(avps) : verdict;
    };
  },
};
