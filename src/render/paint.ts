import { styleText } from 'node:util';
import { printable } from './escape.ts';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

/** Makes text safe for a terminal, and styles it if the terminal has colour. */
export type Paint = (foreign: string, style?: Style) => string;

export const painter =
  (colour: boolean): Paint =>
  (foreign, style) => {
    const safe = printable(foreign);
    return colour && style ? styleText(style, safe, { validateStream: false }) : safe;
  };
