import type { ComponentChildren } from 'preact';
import { t } from '../../locales/frame';
import { Explained } from '../glossary/term';
import { type Tab, WORKING_TAB } from './tabs';

export interface Step {
  title: string;
  text?: string;
  /** Lines for `Formula`, with the user's numbers already written in. */
  formulas?: readonly string[];
}

interface WorkingProps {
  steps: readonly (Step | false | null | undefined)[];
  assumptions: readonly string[];
  source: string;
}

/** The tab "How it is computed". */
export function workingTab(content: ComponentChildren): Tab {
  return { id: WORKING_TAB, label: t('working'), content };
}

export function Working({ steps, assumptions, source }: WorkingProps) {
  return (
    <div class="working">
      <ol>
        {steps
          .filter((step) => !!step)
          .map(({ title, text, formulas }, index) => (
            <li key={index}>
              <h3>
                <Explained text={title} />
              </h3>
              {text && (
                <p>
                  <Explained text={text} />
                </p>
              )}
              {formulas?.map((formula, line) => (
                <Formula key={line} text={formula} />
              ))}
            </li>
          ))}
      </ol>
      <h3>{t('assumptions')}</h3>
      <ul>
        {assumptions.map((assumption) => (
          <li key={assumption}>
            <Explained text={assumption} />
          </li>
        ))}
      </ul>
      <h3>{t('source')}</h3>
      <p>{source}</p>
    </div>
  );
}

/** Sets `x_{i}`, `e^{x}`, `frac{a}{b}` and `sqrt{x}`; a letter that stands alone is a variable. The rest is text. */
export function Formula({ text }: { text: string }) {
  const tokens = text.match(/(?:frac|sqrt|[_^])\{|\}\{|\}|\d[km](?!\p{L})|Basel I\b|Basilea I\b|\p{L}+|[^]/gu) ?? [];
  return <p class="formula">{typeset(tokens)}</p>;
}

/** Consumes tokens up to the brace that closes the current group. */
function typeset(tokens: string[]): ComponentChildren[] {
  const parts: ComponentChildren[] = [];
  for (let token = tokens.shift(); token !== undefined && !token.startsWith('}'); token = tokens.shift()) {
    if (token === '_{') parts.push(<sub>{typeset(tokens)}</sub>);
    else if (token === '^{') parts.push(<sup>{typeset(tokens)}</sup>);
    else if (token === 'sqrt{') parts.push('√', <span class="radicand">{typeset(tokens)}</span>);
    else if (token === 'frac{') {
      parts.push(
        <span class="fraction">
          <span>{typeset(tokens)}</span>
          <span class="unseen"> ÷ </span>
          <span>{typeset(tokens)}</span>
        </span>,
      );
    } else parts.push(/^[A-Za-zα-ω]$/.test(token) ? <var>{token}</var> : token);
  }
  return parts;
}
