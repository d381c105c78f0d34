import manual from "../../../docs/export-steps.md" with { type: "text" };

/** The manual's rows of steps, under its table's heading and rule. */
const menus = [...manual.matchAll(/^\| (.+?) \| (.+?) \|(.*)\|$/gm)].slice(2);
const commands = [...manual.matchAll(/^### (.+?)\n\n(.+?)\n\n```text\n(.+?)\n```/gms)];

/** A search is set apart, to be copied. Other code is plain text here. */
const shown = (markdown = "") =>
  markdown.split("`").map((part) => (part.includes(" = ") ? <code key={part}>{part}</code> : part));

export function ExportHelp() {
  return (
    <details class="export-help">
      <summary>How to export from Jira, Azure DevOps, Linear, GitHub, GitLab or Trello</summary>
      <p>
        Include finished items as well as open ones: the pace comes from them. A year is plenty. If
        an export stops short, export it in parts and drop them together.
      </p>
      <dl>
        {menus.map(([, tracker, steps, limit]) => (
          <div key={tracker}>
            <dt>{tracker}</dt>
            <dd>
              {shown(steps)}.{limit?.trim() && ` It stops at ${limit.trim()}.`}
            </dd>
          </div>
        ))}
      </dl>
      <p>Or run one command. Those with curl also need jq.</p>
      <dl>
        {commands.map(([, tracker, about, command]) => (
          <div key={tracker}>
            <dt>{tracker}</dt>
            <dd>
              {shown(about)}
              <details>
                <summary>Show the command</summary>
                <code>{command}</code>
              </details>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
