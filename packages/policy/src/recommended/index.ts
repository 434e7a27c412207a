// An entry of its own, because it holds the list of operators. A page imports only its types.
export { PEER_KINDS, type Answers, type PartnerAnswer, type PartnerRequest, type PeerKind } from './answers';
export { recommendedPolicy, type Recommendation } from './first-policy';
export { operatorOf, searchOperators } from './operators';
export { PARTNER_TABLES, type PartnerTables } from './partner-tables';
export { planPartners, type PartnerPlan } from './partners';
export { screeningTables } from './screening';
