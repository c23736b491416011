// A scheduler asks for one turn at a time. If that were cancelled, it would wait for it in every later test.
import type { TimerTask } from '@tickzone/core';
import { leaveRunning } from '../clock/left-running';
import { isUpkeep } from '../clock/ownership';
import type { VirtualClock } from '../clock/virtual-clock';
import type { VirtualTimer } from '../clock/virtual-timer';
import type { FakeAsyncZoneSpec } from '../specs/fake-async-spec';

const UPKEEP_ROUNDS = 100;
/** Eight seconds of frames. */
const LAST_ROUNDS = 500;
/** Turns may multiply. */
const MAX_TURNS_PER_ROUND = 100;

function pendingTurns({ turns }: VirtualClock): VirtualTimer[] {
  return [...(turns?.keys() ?? [])].sort((a, b) => a.due - b.due || a.order - b.order);
}

function runTurn({ clock, advancer, errors }: FakeAsyncZoneSpec, turn: VirtualTimer): void {
  // It leaves the line without a step.
  clock.watcher?.cancelled(turn);
  try {
    clock.fire(turn);
    advancer.drain();
  } catch (error) {
    errors.add(error);
  }
}

/** Runs the plumbing's turns that are due. Time stands still. */
export function runDueUpkeep(spec: FakeAsyncZoneSpec): void {
  const { clock } = spec;
  for (let round = 0; round < UPKEEP_ROUNDS && clock.turns; round++) {
    const turn = pendingTurns(clock).find((timer) => timer.due <= clock.elapsed && isUpkeep(timer));
    if (!turn) return;
    runTurn(spec, turn);
  }
}

/** An async body cannot know which turns its dependencies still want when it ends. */
export function excuseTurns({ clock }: FakeAsyncZoneSpec): void {
  for (const turn of clock.turns?.keys() ?? []) if (turn.role === 'owed') turn.role = 'weak';
}

/** Runs the turns that libraries have asked for, and those that these ask for. Returns the errors of those that `count`. */
export function runLastTurns(spec: FakeAsyncZoneSpec, counts: (turn: VirtualTimer) => boolean): unknown[] {
  const { clock, errors } = spec;
  const thrown: unknown[] = [];
  let runsLeft = clock.turns!.size + LAST_ROUNDS * MAX_TURNS_PER_ROUND;
  clock.watcher = undefined;
  for (let round = 0; round < LAST_ROUNDS && clock.turns!.size > 0; round++) {
    for (const turn of pendingTurns(clock)) {
      if (runsLeft-- <= 0) return thrown;
      if (!clock.turns!.has(turn)) continue;
      runTurn(spec, turn);
      const ofTurn = errors.takeAll();
      if (thrown.length === 0 && counts(turn)) thrown.push(...ofTurn);
    }
  }
  return thrown;
}

/** What is still asking for turns goes on in real time. */
export function handOverTurns(spec: FakeAsyncZoneSpec): void {
  for (const turn of pendingTurns(spec.clock)) {
    spec.clock.handOver(turn);
    leaveRunning(turn.task as TimerTask);
    spec.leftRunning = true;
  }
}
