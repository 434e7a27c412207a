import { Message } from '../../../packages/screening/src/message/message';

const digitsOf = ({ digits }) => String(digits).slice(1);
const same = (value) => value;

/** The properties of `Message` that come from AVPs, each with the form in which it is compared. */
const FACTS = {
  ...{ originHost: same, originRealm: same, destinationHost: same, destinationRealm: same },
  imsi: digitsOf,
  userIds: (prefixes) => prefixes.map(digitsOf),
  visitedPlmn: (plmn) => String(plmn).slice(1),
  ...{ hasVisitedPlmn: same, nodeType: same, half: same, reportsSuccess: same, reportsError: same },
};

/** Notes what screening and learning really read of the latest message, until `stop`. */
export class FactRecorder {
  facts = {};
  originals = Object.getOwnPropertyDescriptors(Message.prototype);

  constructor() {
    const begin = ({ applicationId, commandCode, isRequest }) =>
      (this.facts = { applicationId, commandCode, isRequest });
    const note = (fact, value) => (this.facts[fact] = value);
    const { originals } = this;
    Message.prototype.load = function (avps, ...rest) {
      begin(avps);
      return originals.load.value.call(this, avps, ...rest);
    };
    for (const [fact, formOf] of Object.entries(FACTS)) {
      Object.defineProperty(Message.prototype, fact, {
        get() {
          try {
            const value = originals[fact].get.call(this);
            note(fact, formOf(value));
            return value;
          } catch (flaw) {
            if (flaw.kind === 'missing') note(fact, undefined);
            throw flaw;
          }
        },
      });
    }
  }

  /** None, if it is an answer that nothing looked at. */
  factsOf(bytes) {
    return this.facts.isRequest === bytes[4] >= 0x80 ? this.facts : {};
  }

  stop() {
    Object.defineProperties(Message.prototype, this.originals);
  }
}
