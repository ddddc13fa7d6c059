export { renderClassPage } from "./dashboard/page.ts";
export { renderStudentPage } from "./student/page.ts";
