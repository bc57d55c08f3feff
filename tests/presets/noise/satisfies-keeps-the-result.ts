// `satisfies` keeps the real return type, and the caller subscribes.
import type { HttpService } from "@nestjs/axios";
declare const http: HttpService;
const probes = {
  health: () => http.get("/health"),
} satisfies Record<string, () => void>;
probes.health().subscribe();
