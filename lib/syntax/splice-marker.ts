import { quoted } from '../errors';
import { type CommentedSetting, firstItemOf, looksLikeProse, withoutMarkers } from './commented-settings';
import { draftOf } from './draft';
import { Gap } from './gap';
import { above, below, Item, meaningOf } from './item';
import { closingLineEnd, splitLines } from './lines';
import { refusal, splice } from './splice';
import { type KeyValue, keyChoices } from './splice-key';
import { indentBelow, spacedLike, startsLine, usualMarker } from './style';

/** A commented-out setting, and where it is now: at `offset` in the gap above `holder`. */
export interface PlacedSetting {
  readonly setting: CommentedSetting;
  readonly holder: Item;
  readonly offset: number;
}

/** Makes comments of a key's lines. Returns them. */
export function addMarkers(key: Item): string {
  const { document } = key;
  const { syntax } = document;
  const subject = `key ${quoted(key.name)} as a comment`;
  const lines = splitLines(startsLine(key) ? key.text : key.text.trimStart(), syntax);
  const marked = (marker: string): string[] =>
    lines.map((line) => {
      const at = Math.min(key.parts.indent.length, line.search(/[^ \t]|$/));
      return line.slice(0, at) + marker + line.slice(at);
    });
  const marker = usualMarker(key, syntax.commentMarkers);
  const isMistakable = marked(marker).some(looksLikeProse);
  const comments = marked(isMistakable ? `${marker} ` : marker);
  for (const text of comments) {
    const objection = syntax.objection?.({ text, words: [] }, document.encoding);
    if (objection !== undefined) throw refusal(document, subject, objection);
  }

  const text = comments.join('');
  const next = draftOf(below(key));
  const gap = key.gap.followedBy(new Gap(text)).followedBy(next.gap.hasSettled ? next.gap : Gap.of(next.gap.text));
  splice({ after: above(key), before: { ...next, gap }, choices: [[]], subject });
  return text;
}

/** Makes a key of a commented-out setting, and returns it. */
export function removeMarkers(placed: PlacedSetting): Item {
  const { setting, holder, offset } = placed;
  const { text: gap } = holder.gap;
  const meaning = meaningOf(setting.kind, setting.name, setting.value, readingOf(placed).nested);
  const upper = Gap.of(gap.slice(0, offset));
  const [key = holder] = splice({
    after: above(holder),
    before: { ...draftOf(holder), gap: Gap.of(gap.slice(offset + setting.text.length)) },
    choices: textsOf(placed).map((text) => [{ gap: upper, text, meaning }]),
    subject: `key ${quoted(setting.name)} in place of its comment`,
  });
  return key;
}

/** Adds a key directly below its commented-out example, and spelled like it. */
export function insertBelow(placed: PlacedSetting, value: KeyValue, hasHeader: boolean): Item {
  const { setting, holder, offset } = placed;
  const { document } = holder;
  const after = above(holder);
  const { text: gap } = holder.gap;
  const end = offset + setting.text.length;
  const closing = closingLineEnd(setting.text, document.syntax) ? '' : document.lineEndNear(after);
  const upper = Gap.of(gap.slice(0, end) + closing);

  const { parts, kind } = readingOf(placed);
  const { spacing, indent } = document.style;
  const look = {
    gap: upper,
    hasHeader,
    indent: indent === undefined ? parts.indent : undefined,
    name: parts.name,
    delimiter:
      spacing === undefined && kind === 'entry' && !document.syntax.forcesDelimiter ? spacedLike(parts) : undefined,
    value: /[\r\n]/.test(parts.value) ? '' : parts.value,
  };
  const [key = holder] = splice({
    after,
    before: { ...draftOf(holder), gap: Gap.of(gap.slice(end)) },
    choices: keyChoices(after, setting.name, value, look),
    subject: `key ${quoted(setting.name)}`,
  });
  return key;
}

/** The blanks after a marker go with it, unless they are the indent that the keys nearby have. */
function textsOf({ setting, holder }: PlacedSetting): string[] {
  const lines = splitLines(setting.text, holder.document.syntax);
  const [spaced, flush] = [withoutMarkers(lines, 0), withoutMarkers(lines, setting.space)];
  return /^[ \t]*/.exec(spaced)?.[0] === indentBelow(above(holder), true) ? [spaced, flush] : [flush, spaced];
}

function readingOf(placed: PlacedSetting): Item {
  const readings = textsOf(placed).map((text) => firstItemOf(text, placed.holder.document));
  return readings.find((read) => read instanceof Item && read.value === placed.setting.value) as Item;
}
