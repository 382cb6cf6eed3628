import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { getAt, toPath } from '../lib/path';
import { Registry } from '../lib/registry';
import { language } from '../locales';
import { CopyBox } from '../sharing/copy-box';
import { pageAddress, writeFragment } from '../sharing/link';
import { CalculatorButton } from '../sharing/link-dialog';
import type { Model } from '../state/model';
import { sourcesOf, withSources } from '../state/sources';
import { titleOf } from '../ui/analysis-registry';
import { Dialog } from '../ui/dialog';
import type { InputEntry } from '../ui/form/context';
import { BY_PARAMETERS, shownSizeTerms } from '../ui/form/size-terms';
import { EXAMPLE_NOTE } from '../ui/origin';
import { type Exportable, Exports } from '../ui/results/exports';
import { Segmented } from '../ui/segmented';
import { CompactView } from './compact-view';
import { InputChooser } from './input-chooser';
import {
  type EmbedSettings,
  frameSnippet,
  LISTENER_SNIPPET,
  MAX_CAPTION_CHARACTERS,
  MAX_EMBED_CHARACTERS,
  singleFileAt,
  themes,
} from './settings';
import { t } from './text';
import { useEmbedInputs } from './use-inputs';

const FIRST_CHOICES = 4;
/** Numbers that the model holds only as the parameters that they lead to. */
const IN_PLAIN_TERMS = /\.(severity|body)\.(typical|rare|mean|sd)$/;
/** For a host that cannot resize the frame: fonts differ, and a message beside a field takes room. */
const SPARE_HEIGHT = 40;

function firstNumbers(inputs: readonly InputEntry[], model: Model): string[] {
  const numbers = inputs.filter(
    ({ path }) => IN_PLAIN_TERMS.test(path) || typeof getAt(model, toPath(path)) === 'number',
  );
  return numbers.slice(0, FIRST_CHOICES).map(({ path }) => path);
}

/** A model too large for the address stays in a saved calculator, and the fragment holds only the choices. */
async function fragmentFor(settings: EmbedSettings): Promise<{ fragment: string; holdsModel: boolean }> {
  const whole = await writeFragment('embed', settings);
  if (whole && whole.length <= MAX_EMBED_CHARACTERS) return { fragment: whole, holdsModel: true };
  return { fragment: (await writeFragment('embed', { ...settings, model: undefined })) ?? '', holdsModel: false };
}

/** Notes are the author's own, and a wiki's readers could unpack them from the address. */
function withoutNotes(model: Model): Model {
  const bare = withSources(
    model,
    sourcesOf(model).filter(([path]) => path === EXAMPLE_NOTE),
  );
  delete bare.notes;
  return bare;
}

export function EmbedDialog({ model: noted, onClose }: { model: Model; onClose: () => void }) {
  const model = useMemo(() => withoutNotes(noted), [noted]);
  const [terms] = useState(() => shownSizeTerms.list().find(({ by }) => by !== 'parameters'));
  const inputs = useEmbedInputs(model, terms ?? BY_PARAMETERS);
  const [chosen, choose] = useState<string[]>();
  const editable = useMemo(() => chosen ?? firstNumbers(inputs, model), [chosen, inputs]);
  const [caption, setCaption] = useState('');
  const settings = { editable, caption: caption.trim() || undefined, size_terms: terms };
  const [theme, setTheme] = useState<(typeof themes)[number]>('light');
  const [typedAddress, setAddress] = useState<string>();
  const [height, setHeight] = useState(600);
  const [written, setWritten] = useState<{ fragment: string; holdsModel: boolean }>();
  useEffect(() => {
    let wanted = true;
    void fragmentFor({ model, ...settings, theme, language: language.get() }).then(
      (next) => wanted && setWritten(next),
    );
    return () => void (wanted = false);
  }, [editable, caption, theme]);

  const isTooLarge = written?.holdsModel === false;
  const isHosted = location.protocol.startsWith('http');
  const address = typedAddress ?? (isHosted && !isTooLarge ? pageAddress() : '');
  const base = singleFileAt(address);
  const source = base && written && inputs.length > 0 && base + written.fragment;

  return (
    <Dialog wide title={t('title')} onClose={onClose}>
      <div class="embed-dialog">
        <div class="stack">
          <InputChooser inputs={inputs} chosen={editable} onChange={choose} />
          <label class="caption">
            {t('caption')}
            <textarea
              rows={2}
              maxLength={MAX_CAPTION_CHARACTERS}
              placeholder={t('captionHint')}
              value={caption}
              onInput={({ currentTarget }) => setCaption(currentTarget.value)}
            />
          </label>
          <Segmented
            label={t('theme')}
            options={themes.map((value) => ({ value, label: t(value) }))}
            value={theme}
            onChange={setTheme}
          />
          {isTooLarge && <p class="notice">{t('tooLarge')}</p>}
          {!isTooLarge && !isHosted && <p class="notice">{t('notHosted')}</p>}
          {(isTooLarge || !isHosted) && (
            <>
              <div class="button-row">
                <CalculatorButton model={model} />
              </div>
              <label class="address">
                {t('address')}
                <input
                  type="text"
                  inputMode="url"
                  placeholder="https://"
                  value={address}
                  onInput={({ currentTarget }) => setAddress(currentTarget.value)}
                />
              </label>
            </>
          )}
          {source && (
            <>
              <CopyBox label={t('snippet')} text={frameSnippet(source, titleOf(model), height + SPARE_HEIGHT)} />
              <details>
                <summary>{t('addressOnly')}</summary>
                <CopyBox label={t('frameAddress')} text={source} />
              </details>
              <details>
                <summary>{t('fitHeight')}</summary>
                <CopyBox label={t('listener')} text={LISTENER_SNIPPET} rows={8} />
              </details>
            </>
          )}
          <p class="note">{t('notSecret')}</p>
        </div>
        <Preview model={model} settings={settings} onHeight={setHeight} />
      </div>
    </Dialog>
  );
}

/** The compact view itself, at work on a copy of the model. */
function Preview(props: { model: Model; settings: EmbedSettings; onHeight: (height: number) => void }) {
  const { model, settings, onHeight } = props;
  const [copy, setCopy] = useState(model);
  const exports = useMemo(() => new Registry<Exportable>(), []);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => setCopy(model), [settings.editable]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => {
      if (frame.current?.querySelector('.brief [data-state="done"]')) onHeight(frame.current.offsetHeight);
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  return (
    <section class="preview" aria-label={t('preview')}>
      <p class="note">{t('previewNote')}</p>
      <div ref={frame}>
        <Exports.Provider value={exports}>
          <CompactView
            isPreview
            model={copy}
            settings={settings}
            edit={setCopy}
            onReset={copy === model ? undefined : () => setCopy(model)}
          />
        </Exports.Provider>
      </div>
    </section>
  );
}
