export { loadDistances, type Distances } from './distances';
export { ANYWHERE, isOnLand, placeOfCode, placeOfMcc, placeOfNetwork, UNKNOWN, type Place } from './places';
export { longestMinutes, minutesToTravel } from './travel-time';
