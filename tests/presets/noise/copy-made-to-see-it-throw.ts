// A `try` that answers yes or no makes the copy only to see whether that throws.
import dayjs from "dayjs";

export function canAdd(days: number) {
  try {
    dayjs().add(days, "day");
    return true;
  } catch {
    return false;
  }
}

export function due(days: number) {
  const today = dayjs();
  try {
    today.add(days, "day"); // report
    return today;
  } catch {
    return undefined;
  }
}
