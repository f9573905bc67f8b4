interface Signal {
  type: `service.${string}`;
}
export function isSignal(event: object): event is Signal {
  return "type" in event && (event.type as string).startsWith("service."); // left: reads-worse
}
