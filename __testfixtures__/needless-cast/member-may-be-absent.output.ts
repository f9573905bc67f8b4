interface Timer { release(): void }

export function detach(timer: Timer) {
  const portable: Timer & { release?: () => void } = timer;
  portable.release?.();
}
