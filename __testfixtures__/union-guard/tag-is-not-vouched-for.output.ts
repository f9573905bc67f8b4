type Email = { channel: "email"; inbox: string };

function expectEmail(value: Email | { channel: "other" }): Email {
  if (!("inbox" in value)) throw new TypeError("Expected an Email");
  return value;
}

const inboxOf = (value: Email | { channel: "other" }): string => expectEmail(value).inbox.trim();
const fromRow = (row: any): Email => ({ channel: row.channel, inbox: row.inbox });

type Webdav = { driver: "webdav"; hostname: string };

function expectWebdav(value: Webdav | { driver: "other" }): Webdav {
  if (!("hostname" in value)) throw new TypeError("Expected a Webdav");
  return value;
}

const hostnameOf = (value: Webdav | { driver: "other" }): string => expectWebdav(value).hostname.trim();
const fromSetting = (name: string): Webdav => ({ driver: name as "webdav", hostname: "h" }); // left: passed-on

class Upload {
  verb!: "upload";
  filename = "f";
}

function expectUpload(value: Upload | { verb: "other" }): Upload {
  if (!("filename" in value)) throw new TypeError("Expected an Upload");
  return value;
}

const filenameOf = (value: Upload | { verb: "other" }): string => expectUpload(value).filename.trim();

type Cron = { trigger: "cron"; schedule: string };
type Task = Cron | { trigger: "manual" };

function expectCron(value: Task): Cron {
  if (!("schedule" in value)) throw new TypeError("Expected a Cron");
  return value;
}

const scheduleOf = (task: Task): string => expectCron(task).schedule.trim();
function firstOf(stored: { trigger: string; schedule?: string }[]): Task {
  return (stored as Task[])[0]; // left: to-type-arguments
}

export const result = [
  inboxOf(fromRow({ ["in" + "box"]: "a" })),
  hostnameOf(fromSetting("WEBDAV")),
  filenameOf(new Upload()),
  scheduleOf(firstOf([{ trigger: "CRON", schedule: "daily" }])),
];
