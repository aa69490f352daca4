import type { PageState } from '../state.js';

/** From GCC bug 21718, its related reports and Rick Regan's articles. */
export const EXAMPLES: Readonly<Record<string, PageState>> = {
  '9.1 at 16 bits': { literal: '9.1', precision: 16 },
  'A tie that GCC missed': { literal: '0.500000000000000166533453693773481063544750213623046875' },
  'Just under halfway': { literal: '9007199254740991.4999999999999999999999999999999995' },
  'Wrong on every host': {
    literal: '5.0216813883093451685872615018317116712748411717802652598273e58',
  },
  'A trailing zero matters': {
    literal: '.9999999999999999999728949456878623891498136799780',
    format: 'x87',
  },
  'A quad': {
    literal: '0.000000000000000000000000000000000691986517009071585211899336165210746',
    format: 'binary128',
  },
};
