// A variant that is picked by its tag says more than its tag if it holds another error.
import type { Result } from "neverthrow";
class AppError extends Error {}
declare function enrol(): Result<number, { type: "full" } | { type: "db"; cause: Error }>;

export const enrolled = () =>
  enrol().mapErr((error) => {
    switch (error.type) {
      case "full":
        return new AppError("no room");
      case "db":
        return new AppError("the register is broken"); // report
    }
  });
