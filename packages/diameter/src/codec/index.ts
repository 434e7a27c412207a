export { ABSENT, REPEATED, type AvpIndex } from './avp-index';
export { decodeMessage, MAX_DECODED_DEPTH, valueOf, type DecodedAvp, type DecodedMessage } from './decode';
export { avp, encodeMessage, rawAvp, type Header } from './encode';
export { Framer, MAX_FRAME_LENGTH } from './framer';
export { AvpFlag, HEADER_LENGTH, HeaderFlag, HeaderOffset, VERSION } from './header';
export { MessageView } from './message-view';
export { canonicalName } from './names';
export { skimRequests } from './skim';
