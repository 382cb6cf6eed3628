import it from '../../../src/messages/it.json';
import type { english } from './english';

export const italian = it satisfies Record<keyof typeof english, string>;
