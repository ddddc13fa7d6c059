// How each shell turns a line into a program's arguments. Each throws at whatever the shell would not pass on as
// text, so a line that gets through means the same to the real one.

function split(line, { bare, quoted, first }) {
  return (line.match(/(?:"[^"]*"|[^ ])+/g) ?? []).map((word) => {
    const inQuotes = /^"([^"]*)"$/.exec(word)?.[1];
    const special = inQuotes === undefined ? (bare.exec(word) ?? first.exec(word)) : quoted.exec(inQuotes);
    if (special || /\p{C}/u.test(word)) throw new Error(`the shell does not pass on ${word}`);
    return inQuotes ?? word;
  });
}

/** With zsh's `=`, and the history character of a shell that a person types at. */
const sh = (line) => split(line, { bare: /[\s|&;<>()$`\\"'*?[\]{}!^]/, quoted: /[$`\\!]/, first: /^[#~=]/ });

/** Then the C runtime splits the line, and a batch file may hold it inside parentheses. */
const cmd = (line) => split(line, { bare: /[\s|&<>()^%!"]/, quoted: /[%!]|\\$/, first: /^$/ });

const powershell = (line) =>
  split(line, { bare: /[\s|&;<>(){}$`,"'‘-„]/, quoted: /[$`“-„]/, first: /^[@#–-―]|^-[^-]|^--%?$/ });

/** PowerShell starts a launcher such as `pnpm.cmd` with quotes only round the arguments that hold a space. */
const powershellToBatchFile = (line) =>
  cmd(
    powershell(line)
      .map((word) => (word.includes(" ") ? `"${word}"` : word))
      .join(" "),
  );

export const SHELLS = { sh, cmd, powershell, powershellToBatchFile };
