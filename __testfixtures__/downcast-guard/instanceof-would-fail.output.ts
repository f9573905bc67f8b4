class AppError extends Error {
  constructor() {
    super();
    Object.setPrototypeOf(this, AppError.prototype);
  }
}
class NotFound extends AppError {
  resource = "user";
}
export class HttpError extends Error {
  status = 500;
}
class Signup {
  email!: string;
}

function isNotFound(value: AppError): value is NotFound {
  return "resource" in value;
}

function expectNotFound(value: AppError): NotFound {
  if (!isNotFound(value)) throw new TypeError("Expected a NotFound");
  return value;
}

const missing = (error: AppError): string => expectNotFound(error).resource.toUpperCase();
const address = (body: unknown): string => (body as Signup).email.trim(); // left: from-unknown
const each = (list: unknown): void => (list as string[]).forEach(String); // left: from-unknown

function hasCode(value: unknown): value is { code: unknown } {
  return typeof value === "object" && value !== null && "code" in value;
}

const isGone = (error: Error): boolean => hasCode(error) && error.code === "ENOENT";

function hasStatus(value: unknown): value is { status: unknown } {
  return typeof value === "object" && value !== null && "status" in value;
}

const isMissing = (error: Error): boolean => hasStatus(error) && error.status === 404;

function hasExtra(value: unknown): value is { extra: unknown } {
  return typeof value === "object" && value !== null && "extra" in value;
}

const extra = (row: { id: number } | undefined): boolean => hasExtra(row) && row.extra === 1;

const decorated = new Error();
Reflect.set(decorated, "status", 404);
export const result = [
  missing(new NotFound()),
  address(JSON.parse('{ "email": "a" }')),
  each(new Set()),
  isGone(JSON.parse('"thrown text"')),
  isMissing(decorated),
  extra(JSON.parse("null")),
];
