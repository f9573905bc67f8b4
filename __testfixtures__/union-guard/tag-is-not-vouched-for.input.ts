type Email = { channel: "email"; inbox: string };
const inboxOf = (value: Email | { channel: "other" }): string => (value as Email).inbox.trim();
const fromRow = (row: any): Email => ({ channel: row.channel, inbox: row.inbox });

type Webdav = { driver: "webdav"; hostname: string };
const hostnameOf = (value: Webdav | { driver: "other" }): string => (value as Webdav).hostname.trim();
const fromSetting = (name: string): Webdav => ({ driver: name as "webdav", hostname: "h" }); // left: passed-on

class Upload {
  verb!: "upload";
  filename = "f";
}
const filenameOf = (value: Upload | { verb: "other" }): string => (value as Upload).filename.trim();

type Cron = { trigger: "cron"; schedule: string };
type Task = Cron | { trigger: "manual" };
const scheduleOf = (task: Task): string => (task as Cron).schedule.trim();
function firstOf(stored: { trigger: string; schedule?: string }[]): Task {
  return (stored as Task[])[0]; // left: to-type-arguments
}

export const result = [
  inboxOf(fromRow({ ["in" + "box"]: "a" })),
  hostnameOf(fromSetting("WEBDAV")),
  filenameOf(new Upload()),
  scheduleOf(firstOf([{ trigger: "CRON", schedule: "daily" }])),
];
