export { ThrottledLog } from '@roamwall/host';
