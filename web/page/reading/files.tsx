import type { Encoding, FileReading, InspectResult } from "../../../bindings/types/index.ts";
import { answerKinds, questions } from "../../present/answer.ts";
import { formatCount } from "../../present/format.ts";
import type { SourceFile } from "../engine/protocol.ts";
import { dateOrders } from "../shell/problem-notice.tsx";
import { addFiles, changeFiles } from "../state/files.ts";
import { correctReading } from "../state/project.ts";
import type { OpenProject } from "../state/store.ts";
import { type Choice, SelectField } from "../ui/fields.tsx";
import { FileButton } from "../ui/file-button.tsx";

const delimiterNames: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs" };

const encodings: Choice<Encoding>[] = [
  { value: "windows-1252", label: "Western European" },
  { value: "windows-1250", label: "Central European" },
  { value: "windows-1251", label: "Cyrillic" },
  { value: "windows-1253", label: "Greek" },
  { value: "windows-1254", label: "Turkish" },
  { value: "windows-1255", label: "Hebrew" },
  { value: "windows-1256", label: "Arabic" },
  { value: "shift_jis", label: "Japanese" },
  { value: "gbk", label: "Simplified Chinese" },
  { value: "big5", label: "Traditional Chinese" },
  { value: "euc-kr", label: "Korean" },
];

/** The files, and how their text and dates are read. */
export function Files({ project: { inspect, dataset } }: { project: OpenProject }) {
  const { files } = inspect;
  const { dateOrder, timeZone } = dataset.reading;
  const found = files.find((file) => file.dateOrder)?.dateOrder;
  const codePage = encodings.find(({ value }) => files.some((file) => file.encoding === value));
  const given = "files" in dataset.source ? dataset.source.files : [];
  const zones = Intl.supportedValuesOf("timeZone").map((value) => ({ value, label: value }));
  return (
    <section>
      <h2>Files</h2>
      <ul class="files">
        {files.map((file, index) => (
          <li key={index}>
            <strong>{file.name}</strong> <span class="note">{describe(file)}</span>{" "}
            {given.length > 1 && <RemoveButton name={file.name} given={given} />}
          </li>
        ))}
      </ul>
      <div class="field-line">
        <FileButton multiple onFiles={addFiles}>
          Add files…
        </FileButton>
        {codePage && (
          <SelectField
            name="encoding"
            label="Encoding, if text is garbled"
            choices={encodings}
            value={codePage.value}
            onChange={(encoding) => correctReading(() => ({ encoding }))}
          />
        )}
        {found && (
          <SelectField
            name="dateOrder"
            label="Dates"
            choices={dateOrders}
            value={dateOrder ?? found}
            onChange={(dateOrder) => correctReading(() => ({ dateOrder }))}
          />
        )}
        {files.some(({ hasOffsets }) => hasOffsets) && (
          <SelectField
            name="timeZone"
            label="The team’s time zone"
            none="UTC"
            choices={zones}
            value={timeZone}
            onChange={(timeZone) => correctReading(() => ({ timeZone }))}
          />
        )}
      </div>
    </section>
  );
}

function describe({ description, counts, format, encoding, delimiter }: FileReading): string {
  const separator = delimiterNames[delimiter] ?? `“${delimiter}”`;
  const layout = format === "delimited" ? ` with ${separator}` : "";
  return `${description}, ${formatCount(counts.rows, "rows")}, ${encoding.toUpperCase()}${layout}`;
}

/** A sheet is listed as "book.xlsx [Sheet]", and goes with its whole workbook. */
function RemoveButton({ name, given }: { name: string; given: SourceFile[] }) {
  const file = given.findLast((one) => name === one.name || name.startsWith(`${one.name} [`));
  const remove = () =>
    changeFiles((files) => files.filter((one) => one !== file), `Removed ${file?.name}.`);
  return (
    <button type="button" class="link" aria-label={`Remove ${file?.name}`} onClick={remove}>
      Remove{name !== file?.name && ` ${file?.name}`}
    </button>
  );
}

/** Which questions the data can answer, and what would open the others. */
export function OpenQuestions({ inspect }: { inspect: InspectResult }) {
  return (
    <section>
      <h2>What it can answer</h2>
      <dl class="open-questions">
        {answerKinds.map((kind) => {
          const { answerable, reason } = inspect.questions[kind];
          return (
            <div key={kind}>
              <dt>{questions[kind]}</dt>
              <dd class={answerable ? "good" : "note"}>{answerable ? "Yes" : reason}</dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}
