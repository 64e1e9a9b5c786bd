/** The page's steps in the browser's history. If the browser refuses to keep them, the page still works. */

/** Where a reader is, in terms that hold for any width of the window. */
export interface Place {
  /** The first card of which more than the edge shows, by its index among all cards. */
  card: number;
  /** The share of its height that is scrolled out of view; below 0 where there is room above it. */
  hidden: number;
}

interface Step {
  address: string;
  /** Null at the top of the page. */
  place: Place | null;
}

// Safari allows 100 changes of the history in 10 seconds, and other browsers have limits too.
const PAUSE_MS = 200;

let step: Step = { address: location.href, place: null };
let isWritten = true;
let isPausing = false;

export function placeOfStep(): Place | null {
  return step.place;
}

/** Takes over the step that the browser has gone to. What was not yet written belonged to the step before. */
export function enterStep(): void {
  step = { address: location.href, place: history.state };
  isWritten = true;
}

export function addStep(address: string): void {
  writeStep();
  step = { address, place: null };
  changeHistory('pushState');
}

/** A change is written at once or, if another came just before it, after a pause. */
export function amendStep(change: Partial<Step>): void {
  step = { ...step, ...change };
  isWritten = false;
  if (!isPausing) writeAndPause();
}

export function writeStep(): void {
  if (!isWritten) changeHistory('replaceState');
  isWritten = true;
}

function writeAndPause(): void {
  isPausing = !isWritten;
  if (isPausing) setTimeout(writeAndPause, PAUSE_MS);
  writeStep();
}

function changeHistory(method: 'pushState' | 'replaceState'): void {
  try {
    history[method](step.place, '', step.address);
  } catch {
    // As in an embedded frame. That costs the bookmark and Back, but not the view.
  }
}
