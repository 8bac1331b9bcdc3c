import type * as TS from 'typescript';
import type { Segment } from '../check/translate/code';
import type { TypedTemplates } from '../check/typed-templates';
import type { Span } from '../read/source-text';

export const toTextSpan = ({ start, end }: Span): TS.TextSpan => ({ start, length: end - start });
const toSpan = ({ start, length }: TS.TextSpan): Span => ({ start, end: start + length });

/** A place among the author's files. It has a `segment` if it is in a template. */
export type Located<Place> = Place & { segment?: Segment };

/** Where the author wrote what `place` points at in the extended files, if anywhere. */
export function locate<Place extends TS.DocumentSpan>(
  typed: TypedTemplates,
  place: Place,
): Located<Place> | undefined {
  const file = typed.files.get(place.fileName);
  if (!file) return place;
  const span = toSpan(place.textSpan);
  const insertion = file.insertionAt(span.start);
  if (!insertion) {
    const [own, context] = [span, place.contextSpan && toSpan(place.contextSpan)].map(
      (each) => each && file.toOriginal(each),
    );
    return own && { ...place, textSpan: toTextSpan(own), contextSpan: context && toTextSpan(context) };
  }
  const { code, widget } = insertion.translation;
  const segment = code.segments.find(
    ({ word, start, end }) =>
      word && insertion.start + start <= span.start && span.end <= insertion.start + end,
  );
  if (!segment || !widget.template || !('file' in widget.template)) return;
  // A search finds the text of a string without its quotes.
  const inset = span.start - insertion.start - segment.start;
  const textSpan = toTextSpan({ start: segment.span.start + inset, end: segment.span.end - inset });
  return { ...place, fileName: widget.template.file.fileName, textSpan, contextSpan: undefined, segment };
}
