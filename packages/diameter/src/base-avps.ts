import { avpNamed } from './dictionary';

export const SESSION_ID = avpNamed('Session-Id');
export const ORIGIN_HOST = avpNamed('Origin-Host');
export const ORIGIN_REALM = avpNamed('Origin-Realm');
export const DESTINATION_HOST = avpNamed('Destination-Host');
export const DESTINATION_REALM = avpNamed('Destination-Realm');
export const RESULT_CODE = avpNamed('Result-Code');
export const ROUTE_RECORD = avpNamed('Route-Record');
export const EXPERIMENTAL_RESULT = avpNamed('Experimental-Result');
export const EXPERIMENTAL_RESULT_CODE = avpNamed('Experimental-Result-Code');
export const VENDOR_ID = avpNamed('Vendor-Id');
export const USER_NAME = avpNamed('User-Name');
