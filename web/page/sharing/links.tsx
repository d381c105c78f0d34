import { signal } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { formatNumber } from "../../present/format.ts";
import {
  LINK_CHARACTERS,
  lengthWarning,
  makeEmbeds,
  makeFullLink,
  makeLink,
  pageAddress,
} from "../../present/sharing/link.ts";
import type { Saved } from "../../present/sharing/saved.ts";
import { CheckField, TextField } from "../ui/fields.tsx";
import { Action } from "./action.tsx";
import { copyText } from "./clipboard.ts";
import { saveReport } from "./files.ts";
import { Way } from "./way.tsx";

const hostedAt = signal<string | undefined>(undefined);

const isOnWeb = (address: string) => /^https?:\/\//.test(address);

interface LineProps {
  label: string;
  text: string;
  button: string;
  /** The link in the text, if it is not the whole of it. */
  link?: string;
}

function CopyLine({ label, text, button, link = text }: LineProps) {
  const warning = lengthWarning(link);
  return (
    <>
      <div class="copy-line">
        <input
          readOnly
          aria-label={label}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Action act={() => copyText(text)}>{button}</Action>
      </div>
      {warning && <p class="note warn length">{warning}</p>}
    </>
  );
}

function TooLong({ saved }: { saved: Saved }) {
  return (
    <div class="copy-line">
      <p class="warn">
        This is too long for a link, which may have {formatNumber(LINK_CHARACTERS)} characters. Send
        the file
        {saved.answers.length > 1 ? ", or tick fewer answers." : "."}
      </p>
      <Action act={() => saveReport(saved)} done="Saved">
        Save the file instead
      </Action>
    </div>
  );
}

export function Links({ saved }: { saved: Saved }) {
  const here = location.href.split("#")[0] ?? "";
  const page = pageAddress(hostedAt.value ?? "") ?? here;
  const [isFull, setFull] = useState(false);
  const link = useMemo(
    () => (isFull ? makeFullLink : makeLink)(page, saved),
    [page, saved, isFull],
  );
  const [embed] = useMemo(
    () => makeEmbeds(page, { ...saved, answers: saved.answers.slice(0, 1) }),
    [page, saved],
  );
  return (
    <Way
      title="Link and embed"
      about="The headline and chart travel inside the address, and reach no server. An embed shows the first answer."
    >
      {link ? <CopyLine label="Link" text={link} button="Copy link" /> : <TooLong saved={saved} />}
      {saved.answers.some(({ result }) => result) && (
        <CheckField
          name="full-link"
          label="Put every chart and table in the link"
          value={isFull}
          onChange={setFull}
        />
      )}
      {embed && (
        <CopyLine label="Embed code" text={embed.snippet} link={embed.link} button="Copy embed" />
      )}
      <TextField
        name="hosted-at"
        label="Where the page is hosted"
        placeholder={here}
        hint={
          isOnWeb(page)
            ? undefined
            : "This is no web address, so a link opens only on this computer."
        }
        value={hostedAt.value}
        onChange={(address) => {
          hostedAt.value = address;
        }}
      />
    </Way>
  );
}
