/** The parts of a review, in the order in which they are shown. */
export const REVIEW_PARTS = {
  steps: 'For you to do',
  mended: 'Changed, since the later release rejects the result otherwise',
  dropped: 'Dropped',
  text: 'Text that is not carried',
  changedOwn: 'The project’s own definitions that now come out differently',
  wire: 'Changes on the wire',
  renamed: 'Renamed or converted',
  carried: 'Carried over',
  own: 'The project’s own files and definitions, carried over',
  defaults: 'New defaults for settings that you left alone',
  files: 'Files that are left behind or written afresh',
  added: 'New settings, at their defaults',
} as const;

export type ReviewPart = keyof typeof REVIEW_PARTS;

export interface ReviewLine {
  readonly subject: string;
  readonly detail: string;
}

export type Review = Readonly<Record<ReviewPart, readonly ReviewLine[]>>;

export type Tell = (part: ReviewPart, subject: string, detail: string) => void;

const PARTS = Object.keys(REVIEW_PARTS) as ReviewPart[];
const FOR_THE_RECORD = PARTS.slice(PARTS.indexOf('carried'));
/** A part with no more lines than this is never folded. */
const SHORT = 4;

export const emptyReview = () =>
  Object.fromEntries(PARTS.map((part): [ReviewPart, ReviewLine[]] => [part, []])) as Record<ReviewPart, ReviewLine[]>;

/** The parts that have lines. A long part that needs no decision is folded. */
export const partsOf = (review: Review) =>
  PARTS.filter((part) => review[part].length > 0).map((part) => ({
    title: REVIEW_PARTS[part],
    lines: review[part],
    isFolded: FOR_THE_RECORD.includes(part) && review[part].length > SHORT,
  }));
