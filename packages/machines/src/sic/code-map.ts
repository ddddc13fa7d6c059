import { imageEnd, segmentEnd } from "@asmgrade/formats";
import type { Program } from "@asmgrade/simulator";

const maps = new WeakMap<Program, Uint8Array>();

/** 1 at each address that a program may run on into: its instructions or, with no source, all that it loaded. */
export function codeMap(program: Program): Uint8Array {
  const known = maps.get(program);
  if (known) return known;
  const map = new Uint8Array(imageEnd(program.image));
  for (const segment of program.image) {
    for (let at = segment.at; at < segmentEnd(segment); at++) {
      map[at] = Number(!program.kindAt || program.kindAt(at) === "instruction");
    }
  }
  maps.set(program, map);
  return map;
}
