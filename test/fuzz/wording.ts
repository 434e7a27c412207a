import { must } from './case';

const MAX_LENGTH = 2000;

/** A refusal is printed in a terminal and a log, whatever the file held. */
export function checkWording(line) {
  must(line.length > 10 && line.length <= MAX_LENGTH, 'A message is empty or very long', line);
  must(!/\p{Cc}/u.test(line), 'A message holds a control character', line);
  must(!/Cannot read prop|is not a function|Maximum call stack|\[object /.test(line), 'A message is a bug', line);
}
