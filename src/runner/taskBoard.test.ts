import fc from "fast-check";
import t from "tap";
import { EMPTY_RESULT } from "./task.js";
import { claim, TaskBoard } from "./taskBoard.js";

const THREADS = [1, 2, 3];
const resultOf = (index) => ({ ...EMPTY_RESULT, milliseconds: index });
const tasksIn = (files) =>
  files.flatMap((count, file) => Array.from({ length: count }, (_, at) => ({ path: `${file}`, name: `${at}` })));

t.test("however threads take turns or give up, each task finishes once, and results come in order", async (t) => {
  const file = fc.record({ count: fc.integer({ min: 1, max: 150 }), home: fc.constantFrom(0, ...THREADS) });
  const move = fc.record({
    thread: fc.constantFrom(...THREADS),
    count: fc.integer({ min: 1, max: 30 }),
    givesUp: fc.boolean(),
  });
  const property = fc.property(fc.array(file, { maxLength: 6 }), fc.array(move, { size: "medium" }), (files, moves) => {
    const tasks = tasksIn(files.map(({ count }) => count));
    const board = new TaskBoard(tasks, new Map(files.map(({ home }, index) => [`${index}`, home])));
    const hands = new Map(THREADS.map((thread) => [thread, new Set()]));
    const [finished, taken] = [[], []];
    const play = ({ thread, count, givesUp }) => {
      const hand = hands.get(thread);
      for (const { index } of board.deal(thread, count, hand)) hand.add(index);
      const [index] = hand;
      hand.delete(index);
      const isClaimed = index !== undefined && claim(board.claims, index, thread);
      if (givesUp) {
        hand.clear();
        board.takeBack(thread);
      } else if (isClaimed) {
        finished.push(index);
        board.settle(index, resultOf(index));
      }
      taken.push(...board.takeResults());
    };
    moves.forEach(play);
    // One thread alone must be able to finish what the others leave.
    for (let round = 0; round < 3 * tasks.length && !board.isFinished; round++) play({ thread: 2, count: 1 });
    const indexes = [...tasks.keys()];
    return (
      String(finished.sort((left, right) => left - right)) === String(indexes) &&
      String(taken.map((each) => each.milliseconds)) === String(indexes)
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 200 }));
});

t.test("a thread gets whole files, its own first, and then the end of another's", async (t) => {
  const board = new TaskBoard(tasksIn([4, 2, 2]), new Map([["0", 1]]));
  const deal = (thread) => board.deal(thread, 1).map(({ index }) => (claim(board.claims, index, thread) ? index : -1));
  t.same(
    [deal(2), deal(2), deal(2)],
    [
      [4, 5],
      [6, 7],
      [2, 3],
    ],
  );
  t.same(deal(1), [0, 1]);
  t.same(deal(1), []);
});
