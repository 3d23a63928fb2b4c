// Sound files of each language, with values and comments of a user's own, and the slips that a user could make in them.

import fc from 'fast-check';

/** The release, the path and the text. Each comment starts with the word "note". */
export const SOUND_FILES = [
  [
    'v4.2',
    'CdhCoreConfig.fpp',
    `module CdhCoreConfig {
    # note about the whole block of ids
    constant BASE_ID = 0x01000000

    module QueueSizes {
        constant cmdDisp = 21 # note after the first queue
        @ note above the second queue
        constant events = (2 * 16)
        constant tlmSend = 23 @< note after the third queue
        constant $health = 35
    }

    module StackSizes {
        constant cmdDisp = 48 * 1024
        # note that this was measured
        constant events = 40 * 1024
        constant tlmSend = cmdDisp + # note within a value
            1024
    }

    module Priorities { constant cmdDisp = 36; constant $health = 27 }
    module Priorities {
        constant events = 26
        constant tlmSend = 25
    }

    enum Mode : U8 {
        SAFE = 11 @< note on the safe mode
        CRUISE = 12,
        SCIENCE = 13
    } default SAFE

    constant LIMITS = [
        101, # note on the low limit
        102
    ]
    struct Window {
        first: U8
        last: U8
    } default {
        first = 3
        last = 9
    }
    type Counter = U16
    constant LABEL = "probe" # note after a string
}
`,
  ],
  [
    'v4.2',
    'TlmChanImplCfg.hpp',
    `/* note at the top of the file */
#ifndef PROBE_TLM_HPP
#define PROBE_TLM_HPP

#define PROBE_SPARE (2 * 4) // note after a macro

namespace {

enum {
    TLMCHAN_NUM_TLM_HASH_SLOTS = 17, // note on the slots here
    /* note above the modulus */
    TLMCHAN_HASH_MOD_VALUE = (100 - 3),
    TLMCHAN_HASH_BUCKETS = 300 + PROBE_SPARE // note on the last entry
};

typedef enum {
    PROBE_IDLE,
    PROBE_BUSY = 5,
    PROBE_DONE
} ProbeState;

}

namespace Probe {
    typedef U16 Count;
    static const U32 RETRIES = 3 * (1 + 2); // note after a constant
    constexpr Count WINDOW = 12;
    using Id = U32;
    const char LABEL[] = "probe"; // note after a string
}

#endif
`,
  ],
  [
    'v2.0',
    'ActiveLoggerImplCfg.hpp',
    `#ifndef PROBE_LOGGER_HPP
#define PROBE_LOGGER_HPP

// note above the filters here
#ifndef FILTER_WARNING_HI_DEFAULT
#define FILTER_WARNING_HI_DEFAULT 1 //!< note after a switch
#endif
#define FILTER_WARNING_LO_DEFAULT 0
#define FILTER_COMMAND_DEFAULT (0) /* note in a block */
#if FILTER_COMMAND_DEFAULT
#define PROBE_TRACE 7
#endif

enum { FILTER_ACTIVITY_HI_DEFAULT = false, FILTER_ACTIVITY_LO_DEFAULT = false };
enum { FILTER_DIAGNOSTIC_DEFAULT = true };
#define TELEM_ID_FILTER_SIZE (4 * /* note within a value */ 8)

#endif
`,
  ],
  [
    'v2.0',
    'AcConstants.ini',
    `# note at the top of the file
[Component]
ActiveRateGroupOutputPorts = 10 ; note after the first key
CmdDispatcherComponentCommandPorts = (2 * 16)
; note on a line of its own
CmdDispatcherSequencePorts = 6
RateGroupDriverRateGroupPorts = 4
HealthPingPorts = 31 ; note after the pings
FileDownCompletePorts = 2
ComQueueComPorts = 3
GenericRepeaterOutputPorts = 3
StaticMemoryAllocations = 5
GenericHubInputPorts = 11
GenericHubOutputPorts = 12
GenericHubInputBuffers = 13
GenericHubOutputBuffers = 14
`,
  ],
];

const TYPED = [
  ' *',
  ' * (2',
  ' +',
  ...'( ) { } [ ] ; , = " \' \\ U'.split(' '),
  ' // mine',
  ' # mine',
  ' /* mine */',
  ' bytes',
];
const PARTS = /(?<=^|[\s(])note[\w ]*\w|\$?\w+|\/\/|\/\*|\*\/|\n|\S/g;

/** Every text that is one slip from a sound one, with the line of the slip: a sign typed, a sign or a line break dropped, a keyword misspelt, or a line of closing signs deleted. */
export function slipsOf(text) {
  const slip = (offset, length, put) => ({
    line: text.slice(0, offset).split('\n').length - 1,
    text: text.slice(0, offset) + put + text.slice(offset + length),
  });
  const inParts = [...text.matchAll(PARTS)].flatMap(({ 0: part, index }) => [
    ...(/^note|\n/.test(part) ? [] : TYPED.map((typed) => slip(index + part.length, 0, typed))),
    ...(/^\$?\w/.test(part) ? [] : [slip(index, part.length, '')]),
    ...(/^(constant|module|enum|define|endif|const|typedef|namespace)$/.test(part) ? [slip(index + 2, 1, '')] : []),
  ]);
  const lines = [...text.matchAll(/^ *(\};?|#endif|\])\n/gm)].map(({ 0: line, index }) => slip(index, line.length, ''));
  return [...inParts, ...lines];
}

export const anySlipOf = (text) => fc.noBias(fc.constantFrom(...slipsOf(text)));
