import type { Services } from "./api.ts";

export function serveTrail(_services: Services): void {}
