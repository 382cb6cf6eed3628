import { render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Registry } from '../lib/registry';
import { format, language } from '../locales';
import type { Model } from '../state/model';
import { pendingQueries } from '../state/use-engine';
import { analysisOf } from '../ui/analysis-registry';
import { Expanded } from '../ui/expanded';
import type { InputEntry } from '../ui/form/context';
import { FirstSizeTerms, type SizeTerms } from '../ui/form/size-terms';
import { FormView } from '../ui/views';

const POLL_MS = 30;

/** Every input as the embed's form words it. A typical or a rare loss is not in the model, and must be waited for. */
export function useEmbedInputs(model: Model, terms: SizeTerms): InputEntry[] {
  const [listed, setListed] = useState<InputEntry[]>([]);
  useEffect(() => {
    const [holder, inputs, ignore] = [document.createElement('div'), new Registry<InputEntry>(), () => undefined];
    const list = () => {
      if (terms.by !== 'parameters' && pendingQueries.list().length > 0) {
        timer = setTimeout(list, POLL_MS);
        return;
      }
      setListed(inputs.list().filter(({ text }) => text !== undefined));
      render(null, holder);
    };
    // Listing draws a form, which must not happen inside another render.
    let timer = setTimeout(() => {
      render(
        <FirstSizeTerms.Provider value={terms}>
          <Expanded.Provider value={true}>
            <FormView analysis={analysisOf(model)} host={{ model, inputs, edit: ignore, raise: ignore }} />
          </Expanded.Provider>
        </FirstSizeTerms.Provider>,
        holder,
      );
      list();
    });
    return () => {
      clearTimeout(timer);
      queueMicrotask(() => render(null, holder));
    };
  }, [model, terms, language.get(), format.currency.get()]);
  return listed;
}
