import { CONVERSION } from '../../catalog/failure';
import { compiledWith, has } from '../conditions';
import { moveTo, setTo } from '../fix';
import { doesNotBuild, misleads } from '../problem';
import type { Rule } from '../rule';

const SEQUENCER = 'Svc.CmdSequencer';
const CONTEXT = 'FwTimeContextStoreType';
const ANY_CONTEXT = 'FW_CONTEXT_DONT_CARE';

export const time: readonly Rule[] = [
  {
    id: 'time-context-type',
    source: 'Fw/Time/Time.cpp',
    until: 'v3.1',
    about: 'The time context is not a U8, which Fw/Time/Time.cpp hard-codes.',
    check: (values) =>
      values.type(CONTEXT).name !== 'U8' &&
      doesNotBuild(
        [CONTEXT],
        `Fw/Time/Time.cpp hard-codes U8 for the time context, so it will not compile with ${values.show(CONTEXT)}.`,
        setTo(values, CONTEXT, 'U8'),
      ),
  },
  {
    id: 'time-context-type',
    since: 'v4.0',
    conditions: [has(SEQUENCER), compiledWith(...CONVERSION)],
    check: (values) =>
      values.width(CONTEXT) > 1 &&
      doesNotBuild(
        [CONTEXT],
        `The command sequencer narrows ${values.show(CONTEXT)} to a byte, which fails in a build that uses -Wconversion with -Werror, as Ref does.`,
        setTo(values, CONTEXT, 'U8'),
      ),
  },
  {
    id: 'dont-care-fits-type',
    source: 'Svc/CmdSequencer/Sequence.cpp',
    // Without -Werror the compiler only warns, and cuts the number.
    conditions: [has(SEQUENCER), compiledWith('-Werror')],
    check: (values) => {
      const { max } = values.type(CONTEXT);
      const message = `${values.show(ANY_CONTEXT)} does not fit ${values.show(CONTEXT)}, so no sequence can say that any context will do.`;
      return (
        values.number(ANY_CONTEXT) > max &&
        doesNotBuild([ANY_CONTEXT, CONTEXT], message, moveTo(values, ANY_CONTEXT, Number(max)))
      );
    },
  },
  {
    id: 'dont-care-fits-type',
    about: 'A don’t-care value does not fit the type that it is stored in.',
    check: (values) => {
      const [id, type] = ['TimeBase.TB_DONT_CARE', 'FwTimeBaseStoreType'];
      const { max } = values.type(type);
      const message = `${values.show(id)} does not fit ${values.show(type)}. It is read back as ${values.number(id) % Number(max + 1n)}, so sequences meant for any clock are refused.`;
      return (
        values.number(id) > max &&
        misleads(
          [id, type],
          message,
          moveTo(values, id, Number(max)),
          values.number(id) <= 0xffff && setTo(values, type, 'U16'),
        )
      );
    },
  },
];
