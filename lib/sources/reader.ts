import { decode, type DecodeRequest, encodingOfLabel } from '../encoding/decode';
import type { CodePages, Decoded } from '../encoding/encoding';
import { UTF8 } from '../encoding/unicode';
import type { Warning } from '../errors';
import { Document } from '../syntax/document';
import type { Journal } from '../syntax/journal';
import { tooLarge } from './limits';
import type { Settings } from '../settings/settings';

/** One document of a File, and what is known of where it came from. */
export interface Part {
  readonly document: Document;
  /** `data` comes from `entries`. A file's path is the name of its document. */
  readonly kind: 'file' | 'memory' | 'data';
  /** Data whose names match in any letter case. */
  readonly isCaseless?: boolean;
  readonly warnings: readonly Warning[];
  /** The text as it was loaded or last saved. Undefined while the file is missing. */
  saved: string | undefined;
}

export function isEdited(part: Part): boolean {
  return part.document.text !== (part.saved ?? '');
}

/** Turns content into parts, for one File. */
export class PartReader {
  constructor(
    readonly settings: Settings,
    readonly journal: Journal,
    private readonly codePages: CodePages,
  ) {}

  fromBytes(kind: Part['kind'], name: string, bytes: Uint8Array): Part {
    if (bytes.length > this.settings.maxBytes) throw tooLarge(name, this.settings.maxBytes);
    return this.fromDecoded(kind, name, decode(bytes, this.request(name)));
  }

  fromText(name: string, text: string): Part {
    const { maxBytes } = this.settings;
    // UTF-8 takes one to three bytes for each UTF-16 unit, so most texts need not be encoded to be measured.
    if (text.length > maxBytes || (text.length * 3 > maxBytes && UTF8.encode(text).length > maxBytes)) {
      throw tooLarge(name, maxBytes);
    }
    return this.fromDecoded('memory', name, { text, encoding: encodingOfLabel(this.request(name)) });
  }

  missingFile(path: string): Part {
    return { ...this.fromText(path, ''), kind: 'file', saved: undefined };
  }

  fromDecoded(kind: Part['kind'], name: string, { text, encoding, guessedAt }: Decoded): Part {
    const { syntax, dialect } = this.settings;
    const document = new Document(text, { name, syntax, encoding, journal: this.journal });
    const warnings: Warning[] = [];
    if (guessedAt !== undefined) {
      const message = `this line is not UTF-8, so the file was read as ${encoding.name}; if that is wrong, set \`encoding\``;
      warnings.push({ code: 'ENCODING_GUESSED', message, source: name, line: guessedAt });
    }
    const refusedStart = encoding.name.startsWith('utf-16') ? 'is UTF-16' : document.bom && 'starts with a BOM';
    if (refusedStart && dialect.bomRefusedBy) {
      const message = `this file ${refusedStart}, which ${dialect.bomRefusedBy} refuses; save it as UTF-8 without a BOM`;
      warnings.push({ code: 'BOM_REFUSED', message, source: name, line: 1 });
    }
    return { document, kind, warnings: warnings.concat(document.warnings), saved: text };
  }

  private request(source: string): DecodeRequest {
    return { source, label: this.settings.options.encoding, codePages: this.codePages };
  }
}
