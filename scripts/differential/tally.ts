type Verdict = "tables" | "refused" | "failing" | "crashed" | "unstable" | "different";
/** Counted besides a verdict. `layouts` are the cases whose column order is compared. */
type Remark = "layouts" | "wording" | "column order";

/** How the cases of a run came out. */
export class Tally {
  private readonly counts = new Map<Verdict | Remark, number>();
  private readonly defects = new Map<string, number>();

  add(kind: Verdict | Remark): void {
    this.counts.set(kind, this.count(kind) + 1);
  }

  addDefect(name: string): void {
    this.defects.set(name, (this.defects.get(name) ?? 0) + 1);
  }

  count(kind: Verdict | Remark): number {
    return this.counts.get(kind) ?? 0;
  }

  summary(engine: string, cases: number): string {
    const count = (kind: Verdict | Remark): number => this.count(kind);
    const defects = [...this.defects].sort(([, left], [, right]) => right - left);
    const listed = defects.reduce((sum, [, times]) => sum + times, 0);
    return [
      `alike: ${count("tables")} with tables, ${count("refused")} refused, ${count("failing")} failing at run time`,
      `of those, ${count("wording")} of ${count("failing")} run-time messages end otherwise, ` +
        `and ${count("column order")} of ${count("layouts")} column orders differ`,
      `set aside: ${count("crashed")} crash ${engine}, which answers ${count("unstable")} more in several ways; ` +
        `${listed} meet a listed defect`,
      ...defects.map(([name, times]) => `  ${times} ${name}`),
      `${count("different")} of ${cases} differ`,
    ].join("\n");
  }
}
