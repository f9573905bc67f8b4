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

const missing = (error: AppError): string => (error as NotFound).resource.toUpperCase();
const address = (body: unknown): string => (body as Signup).email.trim(); // left: from-unknown
const each = (list: unknown): void => (list as string[]).forEach(String); // left: from-unknown
const isGone = (error: Error): boolean => (error as any).code === "ENOENT";
const isMissing = (error: Error): boolean => (error as HttpError).status === 404;
const extra = (row: { id: number } | undefined): boolean => (row as any)?.extra === 1;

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
