import type { Source } from '../../syntax/definition';

const RATE_GROUP_PORTS = ['ActiveRateGroupOutputPorts', 'PassiveRateGroupOutputPorts'];
const DIVIDERS = /\b(?:DividerSet\s+\w+|\w*[Dd]ivi[sd][eo]rs\w*\s*\[[^\]]*\])\s*=?\s*\{([^;]{0,2000})\}\s*;/;
const CONTEXT_ARRAY = /\b(?:U32|NATIVE_U?INT_TYPE|u?int32_t)\s+\w*[Cc]ontext\w*\s*\[([^\]]*)\]/g;
const FOLLOWS_PORTS = /CONNECTION_COUNT_MAX|OutputPorts|OUTPUT_PORTS/;

/** What the C++ of a topology, in its own files or in the phases of its FPP, asks of the settings. */
export interface SetUp {
  /** How many dividers it lists. The rate group driver must have a port for each, connected or not. */
  readonly dividers?: number | undefined;
  /** The ids of the settings that it may rely on having their present values. */
  readonly fixedInCode?: readonly string[] | undefined;
}

export function readSetUp(sources: readonly Source[]): SetUp {
  const texts = sources.map(({ text }) => text.replace(/\/\/.*|\/\*[^]*?\*\//g, ''));
  const dividers = texts
    .flatMap((text) => DIVIDERS.exec(text)?.[1] ?? [])
    // The preprocessor may leave some entries of such a list out.
    .filter((list) => !list.includes('#'))
    .map((list) => list.match(/\{[^{}]+\}/g)?.length ?? list.split(',').filter((each) => each.trim()).length)
    .sort((a, b) => b - a)[0];
  // A rate group asserts at start-up unless its context array has exactly as many entries as it has ports.
  const hasFixedContexts = texts.some((text) =>
    [...text.matchAll(CONTEXT_ARRAY)].some(([, size = '']) => !FOLLOWS_PORTS.test(size)),
  );
  const hasUnreadDividers = dividers === undefined && texts.some((text) => /\w[Dd]ivi[sd][eo]r|DividerSet/.test(text));
  return {
    dividers,
    fixedInCode: [
      ...(hasFixedContexts ? RATE_GROUP_PORTS : []),
      ...(hasUnreadDividers ? ['RateGroupDriverRateGroupPorts'] : []),
    ],
  };
}
