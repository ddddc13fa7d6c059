import { existsSync, lstatSync, readdirSync, readlinkSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { isWithin, realPaths } from "../host/paths.ts";

/** Where the scratch folder appears inside. It is always the same, so that messages are too. */
export const BOX_FOLDER = "/box";

const SYSTEM_FOLDERS = [
  "/usr",
  "/bin",
  "/sbin",
  "/lib",
  "/lib32",
  "/lib64",
  "/nix/store",
  "/home/linuxbrew/.linuxbrew",
];
const TOOL_SETTINGS = /^(alternatives|ld\.so\.cache|java.*|\.java|crypto-policies)$/;

const DEVICES = ["null", "zero", "full", "random", "urandom"];
const DESCRIPTOR_LINKS = { fd: "", stdin: "/0", stdout: "/1", stderr: "/2" };

interface Mount {
  path: string;
  args: string[];
}

const show = (path: string): Mount => ({ path, args: ["--ro-bind", path, path] });

/** The toolchain, less what must stay unseen. The deeper path wins, so each may lie inside the other. */
function hostView(toolPaths: string[], hiddenPaths: readonly string[]): string[] {
  const system = SYSTEM_FOLDERS.filter((path) => existsSync(path));
  const links = system.filter((path) => lstatSync(path).isSymbolicLink());
  const settings = readdirSync("/etc").filter((name) => TOOL_SETTINGS.test(name));
  const base = [...system.filter((path) => !links.includes(path)), ...settings.map((name) => join("/etc", name))];
  // Some service accounts have a system folder, such as /usr/sbin, for a home.
  const own = realPaths([homedir(), tmpdir()]).filter((path) => ![...base, ...toolPaths].includes(path));
  const hidden = [...new Set([...realPaths(hiddenPaths), ...own])].filter((path) =>
    [...base, ...toolPaths].some((shown) => isWithin(path, shown)),
  );
  const covers = hidden.filter((path) => !hidden.some((other) => isCoveredBy(path, other, toolPaths)));
  const folders = covers.filter((path) => statSync(path).isDirectory());
  const tools = toolPaths.filter(
    (path) => !base.some((shown) => isWithin(path, shown)) || covers.some((cover) => isWithin(path, cover)),
  );
  const mounts = [
    ...[...base, ...tools].map(show),
    ...covers.map((path) => ({
      path,
      args: folders.includes(path) ? ["--tmpfs", path] : ["--ro-bind", "/dev/null", path],
    })),
  ];
  return [
    ...links.flatMap((path) => ["--symlink", readlinkSync(path), path]),
    // Left to itself, bubblewrap may make a mount's parents private to root.
    ...mounts
      .sort((a, b) => a.path.length - b.path.length)
      .flatMap(({ path, args }) => ["--dir", join(path, ".."), ...args]),
    ...folders.flatMap((path) => ["--remount-ro", path]),
  ];
}

function isCoveredBy(path: string, cover: string, toolPaths: string[]): boolean {
  const shownAgain = toolPaths.some((tool) => isWithin(tool, cover) && isWithin(path, tool));
  return path !== cover && isWithin(path, cover) && !shownAgain;
}

/** Root needs no user namespace. It keeps just enough power to become the unprivileged account. */
function identity(asRoot: boolean): string[] {
  return asRoot ? ["--cap-drop", "ALL", "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"] : ["--unshare-user"];
}

export function bubblewrapOptions(
  scratch: string,
  asRoot: boolean,
  toolPaths: string[],
  hiddenPaths: readonly string[],
): string[] {
  // Links, and not mounts, lead to the temporary folder, as each run has a new one.
  const tmp = `${BOX_FOLDER}/files/tmp`;
  return [
    identity(asRoot),
    ["--unshare-pid", "--unshare-net", "--unshare-ipc", "--unshare-uts", "--hostname", "sandbox"],
    ["--die-with-parent", "--new-session", "--chdir", "/"],
    ["--proc", "/proc", "--dir", "/dev", "--symlink", tmp, "/dev/shm"],
    DEVICES.flatMap((name) => ["--dev-bind", `/dev/${name}`, `/dev/${name}`]),
    Object.entries(DESCRIPTOR_LINKS).flatMap(([name, end]) => ["--symlink", `/proc/self/fd${end}`, `/dev/${name}`]),
    hostView(toolPaths, hiddenPaths),
    ["--dir", BOX_FOLDER],
    ["--ro-bind", join(scratch, "bin"), `${BOX_FOLDER}/bin`],
    ["--bind", join(scratch, "files"), `${BOX_FOLDER}/files`],
    // A toolchain installed under /tmp has taken that name already.
    toolPaths.some((path) => isWithin(path, "/tmp")) ? [] : ["--symlink", tmp, "/tmp"],
    ["--remount-ro", "/"],
  ].flat();
}
