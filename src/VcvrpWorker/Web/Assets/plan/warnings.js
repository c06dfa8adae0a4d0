import { foldedList, foldedText } from '../common/folds.js';
import { count } from '../common/format.js';
import { panel } from '../common/widgets.js';

/** @param {string[]} warnings */
export const planWarnings = warnings =>
  warnings.length > 0 && panel(count(warnings.length, 'warning'), 'warn warnings', foldedList('warning', warnings, 1, foldedText));
