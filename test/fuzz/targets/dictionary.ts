import { compile } from '@roamwall/policy';
import { readWireshark, rowsOf } from '@roamwall/policy/wireshark';
import { policy } from '../../../packages/policy/test/policies';
import { EXAMPLE_XML } from '../../../packages/policy/test/wireshark-samples';
import { gistOf, must } from '../case';
import { fileOf, mutateText } from '../inputs/mutate-text';
import { checkWording } from '../wording';

const SYNTAX = [
  ...[
    '<',
    '>',
    '</',
    '/>',
    '"',
    "'",
    '=',
    ' ',
    '&#0;',
    '&#xD800;',
    '&a;',
    '<!--',
    '<![CDATA[',
    '<?',
    '<grouped>',
    '[',
    ']',
  ],
  ...['<!DOCTYPE a [<!ENTITY a "&a;&a;">]>', '<!ENTITY b SYSTEM "b.xml">', '<__proto__/>', ' __proto__="1"'],
  ...[
    '<gavp name="Example-Profile"/>',
    '<typedefn type-name="Label" type-parent="Label"/>',
    '<enum name="a" code="0"/>',
  ],
];

const make = (random) => ({ file: fileOf(random, mutateText(random, EXAMPLE_XML, SYNTAX)) });

function check({ file }, reach) {
  const { problem, candidates, notes } = readWireshark([{ name: 'vendor.xml', bytes: file }], []);
  if (problem !== undefined) {
    checkWording(problem);
    return reach(gistOf(problem.replace('vendor.xml cannot be read. ', '')));
  }
  notes.forEach(checkWording);
  const offered = candidates.filter(({ standing }) => standing === 'new');
  const { ok, findings } = compile(policy({ Vendor_AVPs: rowsOf(offered, []) }));
  must(ok, 'The AVPs that an import offers make a policy invalid', findings[0]);
  for (const { standing } of candidates) reach(`an AVP that is ${standing}`);
}

export const dictionary = { name: 'xml', open: () => ({ make, check }) };
