class Notice {
  constructor(readonly options: { isUrgent: boolean }) {}
}
type PayloadNotice = Notice & { noticePayload: string };

export function announce(payload: string): PayloadNotice {
  const notice = new Notice({ // left: to-subtype
    isUrgent: true,
  }) as PayloadNotice;
  notice.noticePayload = payload;
  return notice;
}
