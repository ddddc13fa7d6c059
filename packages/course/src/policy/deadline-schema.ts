import { type Static, Type } from "@sinclair/typebox";

const CLOSED = { additionalProperties: false };

const LocalTime = Type.String({
  description:
    "A time in the deadline's zone, such as 2026-03-08 23:59 or March 8, 2026 5pm. A date alone means the end of that day.",
});

const count = (maximum: number) => Type.Optional(Type.Integer({ minimum: 1, maximum }));
const Period = Type.Object(
  { weeks: count(52), days: count(366), hours: count(366 * 24) },
  { ...CLOSED, minProperties: 1 },
);

/** The `deadline:` key of `assignment.yaml`. */
export const DeadlineSchema = Type.Object(
  {
    due: LocalTime,
    zone: Type.String({ description: "The course's time zone, such as America/Denver." }),
    graceMinutes: Type.Optional(Type.Number({ minimum: 0, description: "Work this late still counts as on time." })),
    latePenalty: Type.Optional(
      Type.Object(
        {
          percent: Type.Number({ minimum: 0, maximum: 100 }),
          per: Type.Optional(
            Type.Union([Type.Literal("day"), Type.Literal("hour")], {
              description: "Charged for each one begun. Without it, the penalty is charged once.",
            }),
          ),
          maxPercent: Type.Optional(Type.Number({ minimum: 0, maximum: 100 })),
          of: Type.Optional(
            Type.Union([Type.Literal("earned"), Type.Literal("maximum")], {
              description: "Whether it is a share of the score earned (the default) or of the maximum score.",
            }),
          ),
        },
        CLOSED,
      ),
    ),
    extensions: Type.Optional(
      Type.Record(Type.String(), Type.Union([LocalTime, Period]), {
        description:
          "A later due time, or extra time such as 2 days, by submission id, login, email or student number.",
      }),
    ),
    downloadZone: Type.Optional(
      Type.String({ description: "The zone of the times in a Blackboard or Brightspace download, which state none." }),
    ),
  },
  CLOSED,
);

export type DeadlineSpec = Static<typeof DeadlineSchema>;
