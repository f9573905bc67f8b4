interface Timer { release(): void }

export function detach(timer: Timer) {
  const portable = timer as Timer & { release?: () => void };
  portable.release?.();
}
