import { print } from "./standardOutput.js";

/** Ctrl-C and Ctrl-D, which raw mode delivers as text. */
const INTERRUPTS = ["\x03", "\x04"];

/** Waits until one of the keys is pressed on the terminal, and echoes what it means. An interrupt counts as `quit`. */
export function askForKey<Key extends string>(
  question: string,
  meanings: Record<Key, string>,
  quit: Key,
): Promise<Key> {
  const { stdin } = process;
  return new Promise((resolve) => {
    const onData = (data: Buffer): void => {
      // An arrow key arrives as several characters, the last of them a letter, and must not count as that letter.
      const text = data.toString().trim().toLowerCase();
      if (INTERRUPTS.includes(text)) finish(quit);
      else if (Object.hasOwn(meanings, text)) finish(text as Key);
    };
    const onEnd = (): void => finish(quit);
    const finish = (key: Key): void => {
      stdin.off("data", onData).off("end", onEnd).setRawMode(false).pause();
      print(`${meanings[key]}\n\n`);
      resolve(key);
    };
    stdin.setRawMode(true).on("data", onData).once("end", onEnd).resume();
    print(question);
  });
}
