export * from './messages';
export { demoPolicy } from './network/demo-policy';
export { Network } from './network/network';
export {
  CARELESS_PEER,
  FRANCE,
  HOME,
  HOME_HSS,
  HOME_MME,
  ROAMING_PEERS,
  SPARE_PEER,
  type Peer,
} from './network/topology';
export { ABUSES } from './scenarios/abuses';
export { runDemo } from './scenarios/demo';
export { isTrafficFailure } from './scenarios/lawful-failure';
export { runLoad, type LoadReport } from './scenarios/load';
export { pause } from './scenarios/pause';
export { playAbuse, type AbuseReport } from './scenarios/play-abuse';
export { Random } from './scenarios/random';
export { Roaming } from './scenarios/roaming';
export { SITUATIONS } from './scenarios/situations';
export { SteadyTraffic } from './scenarios/steady-traffic';
export { TimedOut } from './sockets/mailbox';
export { ConnectionClosed, RawConnection, RawListener, type WireTap } from './sockets/raw-connection';
export { Refused, SimulatedNode } from './sockets/simulated-node';
