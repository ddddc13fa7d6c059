import { counted } from "@asmgrade/base";
import { type Comparison, hintsShow, type TestDetail } from "@asmgrade/harness/result";
import { type Suite, type SuiteTest, testsOf } from "@asmgrade/program-grader/core";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import type { Checked, CheckedTest } from "../checking/check.ts";
import { advice } from "./advice.ts";
import { lineLink, problems, prose } from "./parts.ts";

const MARKS = { passed: "✓", failed: "✗", skipped: "–", waiting: "·" };

function inputList(inputs: TestDetail["inputs"] = []) {
  if (inputs.length === 0) return nothing;
  return html`<div><p class="label">Input</p>
    <dl class="values">${inputs.map(({ name, value }) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl></div>`;
}

function comparisonRow({ what, expected, actual, matches }: Comparison) {
  return html`<tr><th scope="row">${what}</th><td>${expected}</td><td>${matches ? actual : html`<mark>${actual}</mark>`}</td></tr>`;
}

function comparisonTable(comparisons: readonly Comparison[] = []) {
  if (comparisons.length === 0) return nothing;
  return html`<table class="comparisons">
    <thead><tr><th>Checked</th><th>Expected</th><th>Actual</th></tr></thead>
    <tbody>${comparisons.map(comparisonRow)}</tbody>
  </table>`;
}

/** Why a test did not pass. */
function testDetail(app: App, { reason, help, lines: [line] = [], inputs, comparisons }: TestDetail) {
  return html`<p>${prose(reason)} ${line === undefined ? nothing : lineLink(app, line, `Go to line ${line}`)}</p>
    ${inputList(inputs)} ${comparisonTable(comparisons)}
    ${help ? html`<p class="hint">${prose(help)}</p>` : nothing}`;
}

function debugButtons(app: App, test: SuiteTest, result: CheckedTest | undefined, isStale: boolean) {
  if (test.cases.length === 0 || !hintsShow(app.workspace.assignment?.hints, "input")) return nothing;
  const { caseIndex = 0, wrongStep } = result?.failingRun ?? {};
  const debug = (steps?: number) => () => {
    app.drive((session) => {
      session.load({ test, caseIndex });
      if (steps !== undefined) session.runTo(steps);
    });
    // The button has gone with its panel.
    document.getElementById("panel")?.focus();
  };
  return html`<p class="buttons">
    <button @click=${debug()}>Debug this test</button>
    ${wrongStep === undefined || isStale ? nothing : html`<button @click=${debug(wrongStep + 1)}>Go to the step that wrote it</button>`}
  </p>`;
}

function testRow(app: App, test: SuiteTest, checked: Checked | undefined, isStale: boolean) {
  const result = checked?.tests.find(({ name }) => name === test.name);
  const isFirstFailure = result !== undefined && result === checked?.tests.find(({ status }) => status === "failed");
  const status = result?.status ?? "waiting";
  const about = test.cases.length > 0 ? `It runs ${counted(test.cases.length, "case")}.` : "It reads the program.";
  return html`<details class="test" .open=${isFirstFailure}>
    <summary>
      <b class="grow">${test.name}</b>
      <span class="verdict ${status}" role="img" aria-label=${result?.status ?? "not run"}>${MARKS[status]}</span>
    </summary>
    <div class="detail">
      ${result?.detail ? testDetail(app, result.detail) : html`<p class="muted">${about}</p>`}
      ${debugButtons(app, test, result, isStale)}
    </div>
  </details>`;
}

function summary({ checker }: App, suite: Suite, isStale: boolean) {
  const { checked, failure } = checker.last ?? {};
  const hidden = testsOf(suite).filter((test) => test.hidden).length;
  const aside = hidden > 0 ? `Grading adds ${counted(hidden, "hidden test")}.` : "";
  if (checker.isRunning) return html`<p><b>Running the tests…</b></p><p class="muted small">${aside}</p>`;
  if (failure !== undefined) {
    return html`<p><b class="failed">The tests could not run.</b></p>
      <p class="small">That says nothing about your program. Please tell your instructor. ${prose(failure)}</p>`;
  }
  const total = counted(testsOf(suite).length - hidden, "public test");
  if (!checked) return html`<p><b>${total}</b></p><p class="muted small">${aside}</p>`;
  const passed = checked.tests.filter(({ status }) => status === "passed").length;
  return html`<p><b class=${passed === checked.tests.length && !isStale ? "passed" : ""}>${passed} of ${total} passed</b>
      ${isStale ? html`<span class="badge warn">before your last edit</span>` : nothing}</p>
    <span class="bar"><span style="width: ${(100 * passed) / checked.tests.length}%"></span></span>
    <p class="muted small">${checked.score} of ${counted(checked.maxScore, "point")}. ${aside}</p>`;
}

export function tests(app: App) {
  const { checker, workspace } = app;
  const suite = workspace.assignment?.suite;
  if (!suite) return nothing;
  const checked = checker.last?.checked;
  const isStale = checker.last !== undefined && checker.last.source !== workspace.work.source;
  const failed = new Set(checked?.tests.filter(({ status }) => status === "failed").map(({ name }) => name));
  const shown = testsOf(suite)
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => Number(failed.has(b.name)) - Number(failed.has(a.name)));
  return html`<div class="tally">
      <div class="grow" id="tally" aria-live="polite">${summary(app, suite, isStale)}</div>
      <button class="main" @click=${() => app.checkOrStop()}>${checker.isRunning ? "Stop the tests" : "Run the tests"}</button>
    </div>
    ${checked?.diagnoses.map((diagnosis, index) => advice(app, diagnosis, index))}
    ${checked?.notices.map(({ message }) => html`<p class="muted small">${prose(message)}</p>`)}
    ${problems(app, "Warnings from the tests", checked?.warnings)}
    <div class="card rows">${shown.map((test) => testRow(app, test, checked, isStale))}</div>`;
}
