import { LiveSurvey } from '@roamwall/foresight';
import type { StudyOrder } from '@roamwall/link';
import type { Firewall } from '../firewall';
import { Study, type Results } from './study';

/** Notes the kinds of request that cross the border, for the console to propose rows from. */
export class SurveyStudy extends Study {
  readonly inspector: LiveSurvey;

  constructor(order: StudyOrder, { screener, options }: Firewall) {
    super(order);
    this.inspector = new LiveSurvey(screener, options.now, this.shedder);
  }

  protected get progress(): number {
    return this.inspector.surveyor.progress;
  }

  protected get results(): Results {
    return { failure: null, examples: [], survey: this.inspector.surveyor.survey };
  }

  protected forget(): void {}
}
