/** The names of a column of times, in order of preference and in any letter case. */
export const TIME_LABELS = ["_time", "time", "timestamp", "datetime", "date"];

/** Whether cells with no annotations above them name columns: one is for times, and none is a date or a timestamp. */
export function isHeader(cells: readonly string[]): boolean {
  const labels = cells.map((cell) => cell.trim().toLowerCase()).filter((label) => label !== "");
  if (labels.length < 2 || labels.some(looksLikeTime)) return false;
  return labels.some((label) => TIME_LABELS.includes(label) || /\|(?:datetime|time|measurement)\b/.test(label));
}

export function looksLikeTime(text: string): boolean {
  return /^(?:\d{1,4}[-/.]\d\d?[-/.]\d{2,4}(?:[t ]\d|$)|\d\d?:\d\d|\d{9,}$)/i.test(text);
}
