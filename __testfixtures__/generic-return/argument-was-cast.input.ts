class Door {
  isOpen = false;
}

function stamp(record: any): any {
  record.version = 1;
  return record;
}

export const result = [(stamp({ version: 0, size: 1 } as unknown as Door) as any).size];
