const MS_PER_DAY = 86_400_000;
/** The serial number of 1 January 1970, in a workbook that counts from 1900 and in one that counts from 1904. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
const LAST_DATE = 2_958_465;

/**
 * A number as text, where its format says more than its value: a date as 2024-03-05, and 1.1 under "0.00" as 1.10.
 * No digit is rounded away.
 */
export function writtenNumber(value: number, format: string, date1904: boolean): string | undefined {
  const plain = /^(0+)(?:\.(0{1,15}))?$/.exec(format);
  if (plain && value >= 0) {
    const decimals = plain[2]?.length ?? 0;
    const padded = value.toFixed(decimals).padStart(format.length, "0");
    return Number(padded) === value ? padded : undefined;
  }
  const codes = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
  const [hasDate, hasTime] = [/[dy]|mmm/i.test(codes), /[hs]/i.test(codes)];
  if (!(hasDate || (hasTime && value < 1)) || value < 0 || value > LAST_DATE) return undefined;
  const days = value - (date1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
  const moment = new Date(Math.round((days * MS_PER_DAY) / 1000) * 1000).toISOString();
  const [date, time] = [moment.slice(0, 10), moment.slice(11, 19)];
  return !hasDate ? time : Number.isInteger(value) ? date : `${date} ${time}`;
}
