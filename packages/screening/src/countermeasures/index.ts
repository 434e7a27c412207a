import type { CountermeasureName } from '@roamwall/policy';
import type { Countermeasure } from '../countermeasure';
import { appCmdCst } from './app-cmd-cst';
import { appIdWL } from './app-id-wl';
import { avpInstChk } from './avp-inst-chk';
import { avpWLScr } from './avp-wl-scr';
import { dhDrFrmChk } from './dh-dr-frm-chk';
import { drOrMatch } from './dr-or-match';
import { msgRateMon } from './msg-rate-mon';
import { ohOrCstChk } from './oh-or-cst-chk';
import { ohOrFrmChk } from './oh-or-frm-chk';
import { preLocChk } from './pre-loc-chk';
import { realmIMSICst } from './realm-imsi-cst';
import { realmWLScr } from './realm-wl-scr';
import { sesIdValChk } from './ses-id-val-chk';
import { specAVPScr } from './spec-avp-scr';
import { srcHostValHss } from './src-host-val-hss';
import { srcHostValMme } from './src-host-val-mme';
import { subsIdenValid } from './subs-iden-valid';
import { timeDistChk } from './time-dist-chk';
import { vplmnORCst } from './vplmn-or-cst';

/** Their running order is `COUNTERMEASURE_NAMES`, which the console shows too. */
export const COUNTERMEASURES: Record<CountermeasureName, Countermeasure> = {
  AppIdWL: appIdWL,
  AppCmdCst: appCmdCst,
  RealmWLScr: realmWLScr,
  OhOrCstChk: ohOrCstChk,
  DrOrMatch: drOrMatch,
  VplmnORCst: vplmnORCst,
  RealmIMSICst: realmIMSICst,
  SubsIdenValid: subsIdenValid,
  SpecAVPScr: specAVPScr,
  AVPInstChk: avpInstChk,
  AVPWLScr: avpWLScr,
  OhOrFrmChk: ohOrFrmChk,
  DhDrFrmChk: dhDrFrmChk,
  SesIdValChk: sesIdValChk,
  MsgRateMon: msgRateMon,
  TimeDistChk: timeDistChk,
  PreLocChk: preLocChk,
  SrcHostValHss: srcHostValHss,
  SrcHostValMme: srcHostValMme,
};
