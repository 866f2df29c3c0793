/** Why a golden cannot be read. */
export class GoldenDamage extends Error {
  /** `isReplaceable` is false for what this fluxtest did not write, and so must not overwrite. */
  constructor(
    message: string,
    readonly isReplaceable = true,
  ) {
    super(message);
  }
}

export function refuseConflictMarkers(text: string): void {
  const marker = /^(<{7}|={7}|>{7}|\|{7})( |\r?$)/m.exec(text);
  if (!marker) return;
  throw new GoldenDamage(`line ${text.slice(0, marker.index).split("\n").length} is a merge-conflict marker`);
}
