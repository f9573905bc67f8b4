function fail({ step, fault }: { step: string; fault: Error }): string {
  return `${step}: ${fault}`;
}
function forward({ fault, ...rest }: { step: string; fault: Error }): string {
  return fault.message + rest.step;
}

class Log {
  static warn(fault: Error): string {
    return `warning: ${fault}`;
  }
  static note(fault: Error): string {
    return `note: ${fault}`;
  }
}
class Terse extends Log {
  static override note(fault: Error): string {
    return fault.message;
  }
}
const quiet = { warn: (): string => "" };

function report(step: string, fault: unknown): string[] {
  return [
    fail({ step, fault: fault as Error }),
    forward({ step, fault: fault as Error }), // left: from-unknown
    Log.warn(fault as Error),
    Log.note(fault as Error), // left: from-unknown
  ];
}
export const result = [report("load", "late"), Terse.name, quiet.warn()];
