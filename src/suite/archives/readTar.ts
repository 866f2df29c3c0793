const BLOCK = 512;
const CHECKSUM = { start: 148, length: 8 };
const SPACE = 0x20;
const FILE_TYPES = ["", "0", "7"];

/**
 * The regular files of a tar archive, in its ustar, pax or GNU form. Links and devices are left out.
 * It throws if the archive is damaged or cut off, since the rest could have held a failing test.
 */
export function* readTar(bytes: Buffer): Generator<[name: string, content: Uint8Array]> {
  let longName: string | undefined;
  for (let offset = 0; ; ) {
    const header = take(bytes, offset, BLOCK);
    if (header.every((byte) => byte === 0)) return;
    const size = octal(header, 124, 12);
    if (!(size >= 0) || octal(header, CHECKSUM.start, CHECKSUM.length) !== checksum(header)) {
      throw new Error(`the header at byte ${offset} is damaged`);
    }
    const content = take(bytes, offset + BLOCK, size);
    const type = text(header, 156, 1);
    if (FILE_TYPES.includes(type)) yield [longName ?? headerName(header), content];
    if (type === "L") longName = text(content, 0, size);
    else longName = type === "x" ? /^\d+ path=(.*)$/m.exec(content.toString())?.[1] : undefined;
    offset += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}

function take(bytes: Buffer, offset: number, length: number): Buffer {
  if (offset + length > bytes.length) throw new Error("its end is cut off");
  return bytes.subarray(offset, offset + length);
}

/** Only ustar keeps a long name's folders in a field of their own. */
function headerName(header: Buffer): string {
  const folder = text(header, 257, 6) === "ustar" ? text(header, 345, 155) : "";
  return `${folder && `${folder}/`}${text(header, 0, 100)}`;
}

function text(bytes: Buffer, start: number, length: number): string {
  return bytes.toString("utf8", start, start + length).split("\0", 1)[0];
}

function octal(header: Buffer, start: number, length: number): number {
  return Number.parseInt(text(header, start, length), 8);
}

/** The checksum's own field counts as spaces. */
function checksum(header: Buffer): number {
  const isOwnField = (index: number): boolean => index >= CHECKSUM.start && index < CHECKSUM.start + CHECKSUM.length;
  return header.reduce((sum, byte, index) => sum + (isOwnField(index) ? SPACE : byte), 0);
}
