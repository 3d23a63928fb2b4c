import { partsOf, type Review } from '../../upgrade/review';
import { line } from '../output';

export function reviewReport(review: Review, isFull: boolean): string {
  const parts = partsOf(review);
  const folded = isFull ? [] : parts.filter(({ isFolded }) => isFolded);
  return [
    ...parts
      .filter((part) => !folded.includes(part))
      .flatMap(({ title, lines }) => [
        `${title}:`,
        ...lines.map(({ subject, detail }) => `  ${subject}: ${detail}`),
        '',
      ]),
    ...(folded.length === 0
      ? []
      : [
          'These parts need no decision. Give --full to list them:',
          ...folded.map(({ title, lines }) => `  ${title}: ${lines.length}`),
          '',
        ]),
  ]
    .map(line)
    .join('');
}
