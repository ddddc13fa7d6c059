import { listed, quoted } from "@asmgrade/base";
import type { DeviceList } from "@asmgrade/simulator";
import type { Machine } from "./machine.ts";

/** The restrictions that name what the machine does not have. Each message follows the name of its key or flag. */
export function restrictionProblems(
  { name, architecture: { halts = ["instruction"], numbersDevices } }: Machine,
  { devices, stopBy = [] }: { devices?: DeviceList; stopBy?: readonly string[] },
): { key: "devices" | "stopBy"; message: string }[] {
  const ways = listed(halts.map(quoted), "or");
  return [
    ...(devices && !numbersDevices
      ? [{ key: "devices" as const, message: `does not apply, as ${name} has no numbered devices; leave it out` }]
      : []),
    ...stopBy
      .filter((kind) => !halts.some((halt) => halt === kind))
      .map((kind) => ({
        key: "stopBy" as const,
        message: `names ${quoted(kind)}, which is not a way in which ${name} halts; use ${ways}`,
      })),
  ];
}
