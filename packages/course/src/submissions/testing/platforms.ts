// How each platform names a class's files. A student is `{ name, login, id, late, files }`, and `files` holds
// `{ name, content, uploads }`, where `uploads` counts how often the student has uploaded that name before.

const uuid = (number) => `3f2b8c1e-7a44-4d0b-9c55-${String(number).padStart(12, "0")}`;

function canvasRenamed(name, uploads) {
  if (!uploads) return name;
  const [extensions] = /(\.[A-Za-z][A-Za-z0-9]*)*\.[A-Za-z0-9]*$|$/.exec(name);
  return `${name.slice(0, name.length - extensions.length)}-${uploads < 8 ? uploads : uuid(uploads)}${extensions}`;
}

function canvasName(name) {
  const joined = name.replace(/_(\d+)_/g, "$1").toLowerCase();
  return joined.replace(/[^\p{L}\p{M}\p{Nd}_]/gu, "");
}

export function canvasDownload(students, { anonymous = false } = {}) {
  let upload = 7_700_000;
  const entries = students.flatMap(({ name, id, late, files }) => {
    const who = anonymous ? [late && "LATE", `anon_a${id.toString(36)}`] : [canvasName(name), late && "LATE", id];
    const stem = who.filter((part) => part === "" || part).join("_");
    return files.map((file) => [`${stem}_${++upload}_${canvasRenamed(file.name, file.uploads)}`, file.content]);
  });
  return Object.fromEntries(entries);
}

function moodleName(name) {
  return name.replaceAll("_", " ").replace(/[&<>"`|':\\/]/g, "");
}

/** A student with no `id` is the default group. */
export function moodleDownload(students, { form = "/" } = {}) {
  const entries = students.flatMap(({ name, id, files }) => {
    const stem = `${moodleName(name)}${id === undefined ? "" : `_${id}`}_assignsubmission`;
    return [
      [`${stem}_onlinetext${form}onlinetext.html`, "See the files."],
      ...files.map((file) => [`${stem}_file${form}${file.name}`, file.content]),
    ];
  });
  return Object.fromEntries(entries);
}

/** A late student made an earlier attempt too. */
export function blackboardDownload(students, { title = "Lab 3" } = {}) {
  const attempt = ({ name, login }, day, files) => {
    const stem = `${title}_${login}_attempt_2026-03-${day}-09-00-05`;
    const stored = (file) => `${stem}_${file.name.replaceAll(" ", "20")}`;
    const list = files.map((file) => `\tOriginal filename: ${file.name}\r\n\tFilename: ${stored(file)}\r\n`);
    const receipt = `Name: ${name} (${login})\r\nAssignment: ${title}\r\n\r\nFiles:\r\n${list.join("\r\n")}`;
    return [[`${stem}.txt`, receipt], ...files.map((file) => [stored(file), file.content])];
  };
  const entries = students.flatMap((student) => [
    ...attempt(student, "10", student.files),
    ...(student.late ? attempt(student, "09", [{ name: "draft.asm", content: "draft" }]) : []),
  ]);
  return Object.fromEntries(entries);
}

export function brightspaceDownload(students, { form = "/" } = {}) {
  const entries = students.flatMap(({ name, id, late, files }) => {
    const stem = (time) => `${id}-500 - ${name.replace(/[\\/]/g, "")} - Sep 20, 2026 ${time}${form}`;
    return [
      ...files.map((file) => [stem("1035 PM") + file.name, file.content]),
      ...(late ? [[`${stem("741 PM")}draft.asm`, "draft"]] : []),
    ];
  });
  return { "index.html": "", ...Object.fromEntries(entries) };
}

export function gradescopeDownload(students) {
  const records = students.map(
    ({ name, login, id }) =>
      `submission_${id}:\n  :submitters:\n  - :name: ${JSON.stringify(name)}\n    :sid: '00${id}'\n    :email: ${login}@example.edu\n`,
  );
  const entries = students.flatMap(({ id, files }) =>
    files.map((file) => [`assignment_9_export/submission_${id}/${file.name}`, file.content]),
  );
  return { "assignment_9_export/submission_metadata.yml": `---\n${records.join("")}`, ...Object.fromEntries(entries) };
}
