import type { ComponentChildren } from "preact";
import { toTabbedText } from "../../present/sharing/rich-text.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import { showSaved } from "../../present/sharing/shown.ts";
import { textShares } from "../../present/sharing/text-shares.ts";
import { Disclosure } from "../ui/disclosure.tsx";
import { Action } from "./action.tsx";
import { copyText } from "./clipboard.ts";
import { saveCsv, saveJson, saveReport, saveSlide, slidePicture } from "./files.ts";
import { Links } from "./links.tsx";
import { LiveCopy } from "./live-copy.tsx";
import { copyPicture, saveSvg } from "./pictures.ts";
import { Way } from "./way.tsx";

const OTHER_WIKIS = [
  ["mermaid", "Copy Mermaid"],
  ["azureDevops", "Copy for Azure DevOps"],
  ["mediawiki", "Copy for MediaWiki"],
  ["dokuwiki", "Copy for DokuWiki"],
] as const;

const textOf = (form: keyof typeof textShares, saved: Saved) => textShares[form](showSaved(saved));

function MainWays({ saved }: { saved: Saved }) {
  return (
    <>
      <Way title="A slide" about="One slide for PowerPoint, whose text and table you can edit.">
        <div class="actions">
          <Action class="primary" act={() => saveSlide(saved)} done="Saved">
            Save slide
          </Action>
          <Action act={() => copyPicture(slidePicture(saved))}>Copy as a picture</Action>
        </div>
      </Way>
      <Way
        title="A wiki"
        about="The table suits Confluence and SharePoint. Markdown suits GitHub, GitLab and Notion."
      >
        <div class="actions">
          <Action act={() => copyText(toTabbedText(showSaved(saved)), textOf("table", saved))}>
            Copy table
          </Action>
          <Action act={() => copyText(textOf("markdown", saved))}>Copy Markdown</Action>
        </div>
      </Way>
      <Way title="A chat" about="A few lines of plain text, for Slack, Teams or a mail.">
        <Action act={() => copyText(textOf("status", saved))}>Copy status</Action>
      </Way>
    </>
  );
}

interface Props {
  /** With results only. */
  saved?: Saved;
  /** The same with its records, where the page has them. */
  withData?: () => Promise<Saved>;
  /** Why there is nothing to share yet. */
  waiting?: string;
  /** It stands above the other formats. */
  children?: ComponentChildren;
}

function OtherWays({ saved, withData }: Props & { saved: Saved }) {
  return (
    <>
      <Way
        title="Report"
        about="One small file to mail or print. Drop it here with next week's export, to see what has moved."
      >
        <Action act={() => saveReport(saved)} done="Saved">
          Save report
        </Action>
      </Way>
      {withData && <LiveCopy saved={saved} withData={withData} />}
      <Links saved={saved} />
      <Way title="Text and numbers" about="For other wikis, spreadsheets and scripts.">
        <div class="actions wide">
          {OTHER_WIKIS.map(([form, label]) => (
            <Action key={form} act={() => copyText(textOf(form, saved))}>
              {label}
            </Action>
          ))}
          <Action act={() => saveSvg(slidePicture(saved))} done="Saved">
            Save slide as SVG
          </Action>
          <Action act={() => saveCsv(saved)} done="Saved">
            Save CSV
          </Action>
          <Action act={() => saveJson(saved)} done="Saved">
            Save JSON
          </Action>
        </div>
      </Way>
    </>
  );
}

export function Ways({ saved, withData, waiting, children }: Props) {
  return (
    <>
      {saved ? (
        <MainWays saved={saved} />
      ) : (
        <p role="status" class="share-waiting">
          {waiting}
        </p>
      )}
      <Disclosure
        class="other-formats"
        summary="Other formats: a report, a live copy, a link and more"
      >
        {children}
        {saved && <OtherWays saved={saved} withData={withData} />}
      </Disclosure>
    </>
  );
}
