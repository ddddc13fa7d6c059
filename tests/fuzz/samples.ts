/** For each platform, the names in a download, one a line. */
export const DOWNLOADS = [
  "first_101_9001_main-1.asm\nsecond_LATE_102_9002_lab.zip\nanon_ab1_9003_text.html",
  "First Student_11_assignsubmission_file_/main.asm\nSecond Student_12_assignsubmission_onlinetext/onlinetext.html",
  "Lab 3_first_attempt_2026-09-20-22-35-01_main.asm\nLab 3_first_attempt_2026-09-20-22-35-01.txt",
  "11-42 - First Student - Sep 20, 2026 741 PM/main.asm\n12-42 - Second - Sep 21, 2026 1035 AM - a.asm\nindex.html",
  "assignment_1_export/submission_5/main.asm\nassignment_1_export/submission_metadata.yml",
  "course-lab3-first/.git/HEAD\ncourse-lab3-first/main.asm\ncourse-lab3-group-2/.git/HEAD\nscores.csv",
];
