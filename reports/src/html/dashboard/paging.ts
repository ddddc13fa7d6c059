/** The rows that the table shows at first. Laying out thousands is what would make the page slow. */
export const PAGE_ROWS = 100;
