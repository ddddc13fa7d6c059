import { groupBy } from "@asmgrade/base";
import type { Entry } from "../entry.ts";
import { isNamed, type Person } from "../submission.ts";
import type { Handin, Layout } from "./layout.ts";
import { byOwner, entriesOf, latestAttempt, onlyInEarlier, type Part } from "./parts.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DAY = String.raw`(?:(?<dayFirst>\d\d?) )?(?<month>[a-z]{3,9})\.?(?: (?<day>\d\d?))?,? (?<year>\d{4})`;
const TIME = String.raw`(?<hour>\d\d?)[:_]?(?<minute>\d\d)(?:\s?(?<half>[ap])m)?`;
const NAME = new RegExp(String.raw`^(?<numbers>\d+-\d+) - (?<name>.+?) ?- ${DAY} ${TIME}(?: - (?<file>.+))?$`, "is");

/** The site's local time, which has no zone. */
function timeOf({ year, month = "", day, dayFirst, hour, minute, half }: Record<string, string>): string | undefined {
  const monthNumber = MONTHS.indexOf(month.slice(0, 3).toLowerCase()) + 1;
  if (monthNumber === 0 || (day ?? dayFirst) === undefined) return undefined;
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  const pad = (value: string | number | undefined) => String(value).padStart(2, "0");
  return `${year}-${pad(monthNumber)}-${pad(day ?? dayFirst)}T${pad(hours)}:${minute}:00`;
}

function parse(entry: Entry): (Part & { id: string; name: string; time: string }) | undefined {
  const found = NAME.exec(entry.name)?.groups;
  const time = found && timeOf(found);
  if (!found || !time) return undefined;
  const { numbers = "", name = "", file = "" } = found;
  return { entry, owner: `${numbers} ${name}`, id: `${name}_${numbers.split("-")[0]}`, name, time, file };
}

/** Some sites put the username before the name, which only a roster that has both can show. */
function personOf(label: string, byLogin: ReadonlyMap<string | undefined, Person[]>): Person {
  const [, login = "", name = ""] = /^(\S+) (?:- )?(.+)$/s.exec(label) ?? [];
  return isNamed(byLogin.get(login.toLowerCase()), name) ? { name, identity: { login } } : { name: label };
}

/** `<n>-<n> - <name> - <time>` for each attempt, as a folder or with ` - <file>` after it. */
export const brightspace: Layout = {
  name: "brightspace",
  title: "a Brightspace download",
  async read({ entries, hints }) {
    const work = entries.filter(({ name }) => name !== "index.html");
    const found = byOwner(work, parse);
    if (!found) return undefined;
    const byLogin = groupBy(hints.people ?? [], ({ identity }) => identity?.login?.toLowerCase());
    const notices: string[] = [];
    const handins = found.owners.map((parts): Handin => {
      const [{ id, name }] = parts;
      const attempt = latestAttempt(id, parts);
      notices.push(...attempt.notices);
      return {
        id,
        ...personOf(name, byLogin),
        submittedAt: attempt.latest[0]?.time,
        passedOver: onlyInEarlier(parts, attempt.latest),
        entries: () => entriesOf(attempt.latest),
      };
    });
    return { handins, notices, strays: found.strays };
  },
};
