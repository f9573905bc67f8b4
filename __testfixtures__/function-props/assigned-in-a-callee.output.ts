function pollQueue() {
  return 1;
}
(pollQueue as any).patience = 5; // left: missing-member

function configurePoller(poller: object) {
  Object.assign(poller, { patience: "5s" });
}
configurePoller(pollQueue);

export const result = (pollQueue as any).patience; // left: missing-member
