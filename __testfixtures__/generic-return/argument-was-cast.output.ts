class Door {
  isOpen = false;
}

function stamp<T extends { version: number }>(record: T): T {
  record.version = 1;
  return record;
}

export const result = [stamp({ version: 0, size: 1 }).size];
