import chalk from 'chalk';
import { Text } from 'ink';
import { memo, type ReactNode } from 'react';
import { useView } from '../hooks/use-view.ts';
import { fit, widthOf } from '../text.ts';
import type { Theme, Tone } from '../theme.ts';

/** A run of text in one style. */
export interface Span {
  readonly text: string;
  readonly tone?: Tone;
  readonly bold?: boolean;
  readonly inverse?: boolean;
  readonly underline?: boolean;
}

export type Spans = readonly Span[];

export const span = (text: string, tone?: Tone): Span => ({ text, tone });
export const bold = (text: string, tone?: Tone): Span => ({ text, tone, bold: true });

/** The name at the start of a header. */
export const badge = (name: string): Span => ({ ...bold(` ${name} `, 'accent'), inverse: true });

export const lengthOf = (spans: Spans): number => spans.reduce((sum, { text }) => sum + widthOf(text), 0);

function clip(spans: Spans, width: number, ellipsis: string): Spans {
  if (lengthOf(spans) <= width) return spans;
  const kept: Span[] = [];
  for (const part of spans) {
    const room = width - lengthOf(kept);
    if (widthOf(part.text) >= room) return [...kept, { ...part, text: fit(`${part.text} `, room, ellipsis) }];
    kept.push(part);
  }
  return kept;
}

function inColour(text: string, colour: Theme['colours'][Tone]): string {
  if (colour === undefined) return text;
  return typeof colour === 'number' ? chalk.ansi256(colour)(text) : chalk[colour](text);
}

function paint({ text, tone, ...style }: Span, colours: Theme['colours']): string {
  const coloured = inColour(text, tone && colours[tone]);
  const weighted = style.bold ? chalk.bold(coloured) : coloured;
  const lined = style.underline ? chalk.underline(weighted) : weighted;
  return style.inverse ? chalk.inverse(lined) : lined;
}

/** Neighbours in the same style as one span. */
function joined(spans: Spans): Spans {
  const runs: Span[] = [];
  for (const part of spans) {
    const last = runs.at(-1);
    const isAlike = last && (['tone', 'bold', 'inverse', 'underline'] as const).every((key) => last[key] === part[key]);
    if (isAlike) runs[runs.length - 1] = { ...last, text: last.text + part.text };
    else runs.push(part);
  }
  return runs;
}

const StyledText = memo(({ text }: { readonly text: string }): ReactNode => <Text>{text}</Text>);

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
  // One styled string is several times cheaper for Ink to lay out than an element for each span.
  const painted = joined(all).map((part) => paint(part, colours));
  return <StyledText text={painted.join('') || ' '} />;
}

export interface Row {
  readonly spans: Spans;
  readonly right?: Spans;
}

export function Lines({ rows, width }: { readonly rows: readonly Row[]; readonly width?: number }): ReactNode {
  return rows.map((row, index) => <Line key={index} {...row} width={width} />);
}
