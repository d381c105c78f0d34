import { useState } from "preact/hooks";
import { baselineFor, earlierFor } from "../../sharing/findings.ts";
import type { Question } from "../../state/answers.ts";
import { changeCommitments } from "../../state/choose.ts";
import { DateField, SelectField } from "../../ui/fields.tsx";

const named = [
  { value: "week", label: "A week ago" },
  { value: "month", label: "A month ago" },
  { value: "day", label: "Another day" },
];

/** The past day that the rows' moves are measured from. `since` is the one that was used. */
export function Baseline({
  question,
  since,
}: {
  question: Question<"plan">;
  since: string | null;
}) {
  const baseline = baselineFor(question);
  const [isTyping, setTyping] = useState(false);
  const isDay =
    isTyping || !(baseline === undefined || baseline === "week" || baseline === "month");
  const hasSaved = earlierFor(question).length > 0;
  function choose(choice: string | undefined) {
    setTyping(choice === "day");
    if (choice !== "day") changeCommitments({ baseline: choice });
  }
  return (
    <>
      <SelectField
        name="baseline"
        label="Moves since"
        none={hasSaved ? "The last saved forecast" : baseline ? undefined : "No day"}
        choices={named}
        value={isDay ? "day" : baseline}
        hint={isDay ? undefined : (since ?? undefined)}
        onChange={choose}
      />
      {isDay && (
        <DateField
          bare
          name="since"
          label="The day to compare with"
          value={baseline?.includes("-") ? baseline : undefined}
          onChange={(day) => changeCommitments({ baseline: day })}
        />
      )}
    </>
  );
}
