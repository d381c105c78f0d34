import { useState } from "preact/hooks";
import { renderTable } from "../../present/render/table.ts";
import { describeContents } from "../../present/sharing/contents.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import { Rendered } from "../ui/rendered.tsx";
import { useAsync } from "../ui/use-async.ts";
import { Action } from "./action.tsx";
import { saveJson, saveLiveCopy } from "./files.ts";
import { Way } from "./way.tsx";

interface Props {
  saved: Saved;
  withData: () => Promise<Saved>;
}

function Contents({ saved, withData }: Props) {
  const { value: whole, problem } = useAsync(withData, [saved]);
  if (!whole) return <p role="status">{problem?.message ?? "Gathering the data…"}</p>;
  const { titles, people } = whole.shows;
  return (
    <div class="contents" data-testid="live-contents">
      <p>
        The copy will hold the ticked answers, all your scenarios and what is listed here, and no
        other column.{" "}
        <strong>
          Titles are {titles ? "included" : "left out"}, and people are{" "}
          {people ? "named" : "numbered"}.
        </strong>
      </p>
      {describeContents(whole).map((table) => (
        <Rendered key={table.title} part={table} render={(part) => renderTable(part, document)} />
      ))}
      <div class="actions">
        <Action class="primary" act={() => saveLiveCopy(whole)} done="Saved">
          Save live copy
        </Action>
        <Action act={() => saveJson(whole)} done="Saved">
          Save its data as JSON
        </Action>
      </div>
    </div>
  );
}

export function LiveCopy(props: Props) {
  const [open, setOpen] = useState(false);
  return (
    <Way
      title="Live copy"
      about="This page with the data inside, so that others can try what-ifs offline."
    >
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        Live copy…
      </button>
      {open && <Contents {...props} />}
    </Way>
  );
}
