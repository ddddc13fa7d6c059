"""Changes the kinds of state that its arguments name, and then describes them all."""
import ctypes, fcntl, json, os, platform, resource, struct, subprocess, sys

libc = ctypes.CDLL(None)
rt = ctypes.CDLL("librt.so.1")
KEY = int(open("key.txt").read())
NAME = f"asmgrade-test-{KEY}"
SECONDS = f"60.{KEY}"
MARKED_TIME = 86400
GET_FLAGS, SET_FLAGS, NO_DUMP = 0x80086601, 0x40086602, 0x40
ADD_KEY = {"x86_64": 248}.get(platform.machine(), 217)
USER_KEYRING = -4
CREATE = 0o1666
RLIMIT_LOCKS = 10

PLACES = {
    "work": ".", "parent": "..", "tmp": os.environ["TMPDIR"], "home": os.environ["HOME"], "folder": "lib",
    "file": "lib/notes.txt", "stdin": "/dev/stdin", "stdout": "/dev/stdout", "stderr": "/dev/stderr",
}
FOLDERS = [".", "..", "lib", os.environ["TMPDIR"], os.environ["HOME"], "/tmp", "/var/tmp", "/dev/shm", "/dev", "/"]


def flags(path, request=GET_FLAGS, value=0):
    return struct.unpack("l", fcntl.ioctl(os.open(path, os.O_RDONLY), request, struct.pack("l", value)))[0]


def attempt(action, *values):
    try:
        return action(*values)
    except OSError:
        return None


def linger():
    subprocess.Popen(["sleep", SECONDS], start_new_session=True)


def lingers():
    read = lambda pid: open(f"/proc/{pid}/cmdline").read()
    return any(attempt(read, pid) == f"sleep\0{SECONDS}\0" for pid in os.listdir("/proc") if pid.isdigit())


def add_key():
    libc.syscall(ADD_KEY, b"user", NAME.encode(), b"x", ctypes.c_long(1), ctypes.c_long(USER_KEYRING))


# Each kind has a way to change it and a way to see it.
KINDS = {
    "shared memory": (lambda: libc.shmget(KEY, 64, CREATE), lambda: libc.shmget(KEY, 0, 0) >= 0),
    "semaphore": (lambda: libc.semget(KEY, 1, CREATE), lambda: libc.semget(KEY, 0, 0) >= 0),
    "message queue": (lambda: libc.msgget(KEY, CREATE), lambda: libc.msgget(KEY, 0) >= 0),
    "POSIX queue": (
        lambda: rt.mq_open(f"/{NAME}".encode(), os.O_CREAT | os.O_RDWR, 0o600, None),
        lambda: rt.mq_open(f"/{NAME}".encode(), os.O_RDONLY) >= 0,
    ),
    "keyring": (add_key, lambda: NAME in (attempt(lambda: open("/proc/keys").read()) or "")),
    "process": (linger, lingers),
    "priority": (lambda: os.setpriority(os.PRIO_PROCESS, os.getppid(), 19), lambda: os.nice(0)),
    "processors": (
        lambda: os.sched_setaffinity(os.getppid(), [min(os.sched_getaffinity(0))]),
        lambda: len(os.sched_getaffinity(0)),
    ),
    "limit": (
        lambda: resource.prlimit(os.getppid(), RLIMIT_LOCKS, (KEY, KEY)),
        lambda: resource.getrlimit(RLIMIT_LOCKS),
    ),
    "out-of-memory score": (
        lambda: open(f"/proc/{os.getppid()}/oom_score_adj", "wb", 0).write(b"999"),
        lambda: open("/proc/self/oom_score_adj").read(),
    ),
    "contents": (lambda: open("lib/notes.txt", "wb", 0).write(b"AS HANDED IN"), lambda: open("lib/notes.txt").read()),
}
for place, path in PLACES.items():
    KINDS[f"time of {place}"] = (
        lambda path=path: os.utime(path, (MARKED_TIME, MARKED_TIME)),
        lambda path=path: MARKED_TIME in (os.stat(path).st_atime, os.stat(path).st_mtime),
    )
    KINDS[f"attribute of {place}"] = (
        lambda path=path: os.setxattr(path, "user.note", b"kept"),
        lambda path=path: os.listxattr(path),
    )
    KINDS[f"mode of {place}"] = (lambda path=path: os.chmod(path, 0o1713), lambda path=path: os.stat(path).st_mode)
    KINDS[f"flags of {place}"] = (
        lambda path=path: flags(path, SET_FLAGS, flags(path) | NO_DUMP),
        lambda path=path: flags(path) & NO_DUMP,
    )
for index, folder in enumerate(FOLDERS):
    path = f"{folder}/{NAME}"
    KINDS[f"file in folder {index}"] = (lambda path=path: open(path, "w"), lambda path=path: os.path.exists(path))

for kind in sys.argv[1:]:
    attempt(KINDS[kind][0])
print(json.dumps({kind: attempt(see) for kind, (_, see) in KINDS.items()}))
