import { prefixOf, ValueError } from '../errors';

/** The properties and indexes that lead to a value in a mapped object. */
export type Path = readonly (string | number)[];

/** One thing that is wrong with a file, as `mapTo` sees it. */
export interface MappingIssue {
  /** Names the kind of issue. */
  readonly code: 'NO_KEY' | 'INVALID_VALUE' | 'REPEATED_SECTION' | 'UNKNOWN_KEY' | 'UNKNOWN_SECTION';
  /** The properties that lead to the field. It is empty for a key or section that the shape does not name. */
  readonly path: Path;
  /** The name and the cause, without the place. It never holds the value. */
  readonly message: string;
  /** The file's path, or the name of an in-memory source, where one can be named. */
  readonly source?: string;
  /** The key's line; for a missing key, its section's header. */
  readonly line?: number;
  /** The variable or parameter, in a source made by `entries`. */
  readonly entry?: string;
}

/** As much of an issue's place as is known. */
export type Place = Pick<MappingIssue, 'source' | 'line' | 'entry'>;

const MOST_ISSUES_SHOWN = 100;

/** `mapTo` found bad or missing values. It lists them all. */
export class MappingError extends ValueError {
  override name = 'MappingError';
  /** In the order of the shape, with unknown names last. */
  readonly issues: readonly MappingIssue[];

  constructor(issues: readonly MappingIssue[]) {
    const lines = issues.slice(0, MOST_ISSUES_SHOWN).map((issue) => prefixOf(issue) + issue.message);
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
    const count = issues.length === 1 ? '1 problem' : `${issues.length} problems`;
    super('MAPPING_FAILED', [`the settings have ${count}:`, ...lines].join('\n  '));
    this.issues = issues;
  }
}
