// A product's feature is named like a mock. Its service is held to its outcomes, and a loose helper is not.
import type { Result } from "neverthrow";

declare function Injectable(): ClassDecorator;
declare function deleteCollection(id: string): Promise<Result<void, "locked">>;

@Injectable()
export class MockServerService {
  async remove(id: string) {
    await deleteCollection(id); // report
  }
}

export async function resetFixtures() {
  await deleteCollection("fixtures");
}
