/** A source whose lines are joined by ` | `, as a function that gives it with each `from` replaced by its `to`. */
export function editable(source) {
  return (...edits) => {
    let text = source.replace(/\s*\n\s*/g, " | ");
    for (let index = 0; index < edits.length; index += 2) {
      if (!text.includes(edits[index])) throw new Error(`there is no \`${edits[index]}\` to replace`);
      text = text.replace(edits[index], () => edits[index + 1]);
    }
    return `${text.replaceAll(" | ", "\n")}\n`;
  };
}
