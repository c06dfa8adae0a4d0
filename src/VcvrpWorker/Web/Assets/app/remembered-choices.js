// Choices are kept in this browser under a table's headings, which tomorrow's export will have too. Storage may be blocked or full.

/** @param {TablePreview} layout */
export const headingsKey = layout =>
  `vcvrp.choices:${JSON.stringify(layout.columns.filter(column => column.heading).map(column => column.heading.toLowerCase()))}`;

/** @param {string} key @returns {RememberedChoices | null} */
export function recallChoices(key) {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** @param {string} key @param {RememberedChoices} choices @returns {boolean} Whether there is anything kept. */
export function rememberChoices(key, choices) {
  try {
    localStorage.removeItem(key);
    const any = Object.values(choices).some(choice => choice.length > 0);
    if (any) {
      localStorage.setItem(key, JSON.stringify(choices));
    }
    return any;
  } catch {
    return false;
  }
}
