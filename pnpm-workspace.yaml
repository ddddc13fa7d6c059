packages:
  - packages/*
  - graders/*
  - reports

# Any `pnpm SCRIPT` on a fresh clone installs first.
verifyDepsBeforeRun: install

# These ship their binaries as packages; their install scripts only check for them.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
