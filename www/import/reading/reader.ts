// Has the engine read one file in the ways that the user asks for.
import { EngineError } from '../../engine';
import type { Query, TablePreview, TableSource } from '../../generated/types';
import { engine } from '../../state/engine';
import { sameData } from '../../state/model';
import type { Source } from '../sources';
import { type Ambiguities, gatherAmbiguities, NO_AMBIGUITIES } from './ambiguities';
import { forNextFile, type Layout, layoutOf, type Precedent, underLayout, withoutEmpty } from './settings';

/** By role: the labels that the rest of the model allows. */
export type Choices = Record<string, readonly string[] | undefined>;

export interface Reading {
  settings: TableSource;
  preview: TablePreview;
  ambiguities: Ambiguities;
  /** The settings were taken over from an earlier file. */
  isRecalled?: boolean;
}

export class TableReader {
  private readonly source: Source;
  private readonly question: { table: string; choices: Record<string, string[]> };
  private ask: Promise<(request: Query) => Promise<TablePreview>> | undefined;
  private last: { settings: TableSource; preview: TablePreview } | undefined;

  constructor(source: Source, table: string, choices: Choices = {}) {
    const given = Object.entries(choices).flatMap(([role, labels]) => (labels?.length ? [[role, [...labels]]] : []));
    this.source = source;
    this.question = { table, choices: Object.fromEntries(given) as Record<string, string[]> };
  }

  async read(settings: TableSource, known: Ambiguities = NO_AMBIGUITIES): Promise<Reading> {
    const preview = await this.preview(settings);
    return { settings, preview, ambiguities: gatherAmbiguities(known, preview, settings) };
  }

  /** The first reading: with the source's own settings, or those of an earlier file that it resembles, or none. */
  async open(earlier: readonly Precedent[]): Promise<Reading> {
    if (this.source.settings) return this.replay(withoutEmpty(this.source.settings));
    for (const precedent of earlier) {
      const recalled = await this.recall(precedent);
      if (recalled) return { ...(await this.replay(recalled)), isRecalled: !sameData(recalled, {}) };
    }
    return this.read({});
  }

  async relay(earlier: Precedent, layout: Layout): Promise<Reading> {
    const { headers } = await this.preview(layout);
    return this.replay(underLayout(earlier, layout, headers));
  }

  private async recall({ settings, mapping }: Precedent): Promise<TableSource | undefined> {
    const { sheet, header_line, header_rows, ...rest } = settings;
    // A header may have moved, so the earlier layout is used only if the file needs it.
    for (const layout of [withoutEmpty({ sheet }), {}, layoutOf(settings)]) {
      const preview = await this.preview(layout).catch(() => undefined);
      const fitting = preview && forNextFile({ settings: rest, mapping }, preview.mapping, this.source.name);
      if (fitting) return { ...fitting, ...layout };
    }
    return undefined;
  }

  /** Reads without the answers first, to learn the questions that they belong to. */
  private async replay(settings: TableSource): Promise<Reading> {
    const bare = withoutEmpty({ ...layoutOf(settings), lines: settings.lines });
    let ambiguities = NO_AMBIGUITIES;
    for (const stage of [bare, withoutEmpty({ ...bare, columns: settings.columns, ignore: settings.ignore })]) {
      const preview = await this.preview(stage).catch(() => undefined);
      if (preview) ambiguities = gatherAmbiguities(ambiguities, preview, settings);
    }
    return this.read(settings, ambiguities);
  }

  private async preview(settings: TableSource): Promise<TablePreview> {
    if (this.last && sameData(this.last.settings, settings)) return this.last.preview;
    this.ask ??= bytesOf(this.source.content).then(engine().queriesAbout<TablePreview>);
    const preview = await (await this.ask)({ read_table: { ...this.question, settings } });
    this.last = { settings, preview };
    return preview;
  }
}

export const UNREADABLE = 'file_unreadable';

async function bytesOf(content: Blob): Promise<Uint8Array> {
  const buffer = await content.arrayBuffer().catch((cause: unknown) => {
    throw new EngineError({ code: UNREADABLE, path: '', message: String(cause), args: {} });
  });
  return new Uint8Array(buffer);
}
