import { Text } from 'ink';
import type { ReactNode } from 'react';
import { useView } from '../hooks/use-view.ts';
import type { Tone } from '../theme.ts';

/** A run of text in one style. Its characters are all one column wide. */
export interface Span {
  readonly text: string;
  readonly tone?: Tone;
  readonly bold?: boolean;
  readonly inverse?: boolean;
}

export type Spans = readonly Span[];

export const span = (text: string, tone?: Tone): Span => ({ text, tone });
export const bold = (text: string, tone?: Tone): Span => ({ text, tone, bold: true });
export const lengthOf = (spans: Spans): number => spans.reduce((sum, { text }) => sum + text.length, 0);

/** Text of exactly this width. */
export const fit = (text: string, width: number, ellipsis: string): string =>
  text.length > width
    ? (text.slice(0, Math.max(width - 1, 0)) + ellipsis).slice(0, Math.max(width, 0))
    : text.padEnd(width);

function clip(spans: Spans, width: number, ellipsis: string): Spans {
  if (lengthOf(spans) <= width) return spans;
  const kept: Span[] = [];
  for (const part of spans) {
    const room = width - lengthOf(kept);
    if (part.text.length >= room) return [...kept, { ...part, text: fit(`${part.text} `, room, ellipsis) }];
    kept.push(part);
  }
  return kept;
}

interface Props {
  readonly spans: Spans;
  /** Set against the right edge. */
  readonly right?: Spans;
  readonly width?: number;
}

/** One line that never wraps: what does not fit is cut off. */
export function Line({ spans, right = [], width }: Props): ReactNode {
  const { colours, glyphs, width: fullWidth } = useView();
  const room = (width ?? fullWidth) - lengthOf(right);
  const left = clip(spans, right.length > 0 ? room - 1 : room, glyphs.ellipsis);
  const all = right.length > 0 ? [...left, span(' '.repeat(Math.max(room - lengthOf(left), 0))), ...right] : left;
  return (
    <Text>
      {all.length === 0 && ' '}
      {all.map(({ text, tone, ...style }, index) => (
        <Text key={index} color={tone && colours[tone]} {...style}>
          {text}
        </Text>
      ))}
    </Text>
  );
}

export interface Row {
  readonly spans: Spans;
  readonly right?: Spans;
}

export function Lines({ rows, width }: { readonly rows: readonly Row[]; readonly width?: number }): ReactNode {
  return rows.map((row, index) => <Line key={index} {...row} width={width} />);
}
