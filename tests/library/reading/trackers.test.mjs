import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, fixture, warningCodes } from "../support.mjs";
import { fieldOf, inspect, lines, recordsOf } from "./support.mjs";

const withoutTimes = (record) =>
  JSON.parse(JSON.stringify(record).replaceAll(/T\d\d:\d\d:\d\d/g, ""));

async function assertReadAs(path, expected) {
  const reading = inspect(fixture(path), expected.options);
  if (expected.error) return assert.rejects(reading, { code: expected.error });
  const result = await reading;
  for (const list of ["items", "sprints"]) {
    for (const wanted of expected[list] ?? []) {
      const found = result.records[list].find((record) => record.id === wanted.id);
      assertClose(withoutTimes(found), wanted);
    }
  }
  if (expected.count) assert.equal(result.records.items.length, expected.count);
  if (expected.states) assertClose(result.counts, expected.states);
  if (expected.levels) assertClose(result.levels, expected.levels);
  if (expected.warning) assert.ok(warningCodes(result).includes(expected.warning));
  const { rows, ...groups } = result.counts;
  assert.equal(
    rows,
    Object.values(groups).reduce((sum, count) => sum + count),
  );
}

for (const folder of ["exports", "exports/quirks", "exports/traps"]) {
  for (const [name, expected] of Object.entries(JSON.parse(fixture(`${folder}/expected.json`)))) {
    test(`${name} is read as expected`, () => assertReadAs(`${folder}/${name}`, expected));
  }
}

const TRANSLATIONS = {
  Portuguese: [
    "Resumo,Chave da item,Tipo de item,Status,Resolução,Criado,Resolvido,Campo personalizado (Story Points)",
    "a,X-1,Bug,Concluído,Concluído,03/out/25 9:00 AM,04/dez/25 1:00 PM,3",
    "b,X-2,Subtarefa,Concluído,Duplicado,03/out/25 9:00 AM,04/dez/25 1:00 PM,",
  ],
  Polish: [
    "Podsumowanie,Klucz zgłoszenia,Typ zgłoszenia,Status,Rozwiązanie,Utworzono,Rozwiązane,Pole niestandardowe (Story Points)",
    "a,X-1,Błąd w programie,Gotowe,Gotowe,03/paź/25 9:00 AM,04/gru/25 1:00 PM,3",
    "b,X-2,Podzadanie,Gotowe,Duplikat,03/paź/25 9:00 AM,04/gru/25 1:00 PM,",
  ],
  German: [
    "Zusammenfassung;Vorgangsschlüssel;Vorgangstyp;Status;Lösung;Erstellt;Erledigt;Benutzerdefinierte Felder (Story Points)",
    "a;X-1;Fehler;Erledigt;Fertig;03/Okt/25 9:00 vorm.;04/Dez./25 1:00 nachm.;3,0",
    "b;X-2;Unteraufgabe;Erledigt;Wird nicht behoben;03/Okt/25 9:00 vorm.;04/Dez/25 1:00 nachm.;",
  ],
  Russian: [
    "Тема,Ключ проблемы,Тип задачи,Статус,Решение,Создано,Дата решения,Пользовательское поле (Story Points)",
    "a,X-1,Ошибка,Готово,Исправлено,03/окт/25 9:00 AM,04/дек/25 1:00 PM,3",
    "b,X-2,Подзадача,Закрыт,Дубликат,3 октября 2025 г. 9:00,04.12.2025 13:00,",
    "c,X-3,Задача,К выполнению,Не решён,25.12.2025 9:00,,",
  ],
  Japanese: [
    "要約,課題キー,課題タイプ,ステータス,解決状況,作成日,解決日,カスタムフィールド（Story Points）",
    "a,X-1,バグ,完了,完了,03/10月/25 9:00 午前,04/12月/25 1:00 午後,３",
    "b,X-2,サブタスク,完了,重複,2025年10月3日 午前9:00,２０２５／１２／０４　１３：００,",
  ],
  Chinese: [
    "概要,问题关键字,问题类型,状态,解决结果,创建日期,已解决,自定义字段(Story Points)",
    "a,X-1,故障,完成,完成,03/十月/25 9:00 上午,04/十二月/25 1:00 下午,3",
    "b,X-2,子任务,已关闭,重复提交,25年10月3日 9:00,2025/12/4 下午1:00,",
  ],
  Korean: [
    "요약,이슈 키,이슈 유형,상태,해결책,만듦,해결됨,사용자 정의 필드 (Story Points)",
    "a,X-1,버그,완료,완료,03/10월/25 9:00 오전,04/12월/25 1:00 오후,3",
    "b,X-2,하위 작업,완료,중복,2025. 10. 3. 오전 9:00,2025년 12월 4일 오후 1:00,",
  ],
};

const REDMINE = {
  German: [
    "Tracker;Status;Thema;Beginn;Geschätzter Aufwand;Aufgewendete Zeit;Angelegt;Geschlossen am",
    "Fehler;Erledigt",
    "Feature;Feedback",
    "Fehler;Abgewiesen",
  ],
  Spanish: [
    "Tipo;Estado;Asunto;Fecha de inicio;Tiempo estimado;Tiempo dedicado;Creado;Cerrada",
    "Errores;Cerrada",
    "Tareas;Comentarios",
    "Errores;Rechazada",
  ],
  Russian: [
    "Трекер;Статус;Тема;Дата начала;Оценка временных затрат;Трудозатраты;Создано;Закрыта",
    "Ошибка;Закрыта",
    "Улучшение;Нужен отклик",
    "Ошибка;Отклонена",
  ],
  Japanese: [
    "トラッカー;ステータス;題名;開始日;予定工数;作業時間;作成日;終了日",
    "バグ;終了",
    "機能;フィードバック",
    "バグ;却下",
  ],
  Chinese: [
    "跟踪;状态;主题;开始日期;预期时间;耗时;创建于;结束日期",
    "错误;已关闭",
    "功能;反馈",
    "错误;已拒绝",
  ],
  Korean: [
    "유형;상태;제목;시작시간;추정시간;소요 시간;등록;완료일",
    "결함;완료",
    "새기능;의견",
    "결함;거절",
  ],
};

for (const [language, [header, ...rows]] of Object.entries(REDMINE)) {
  test(`Redmine in ${language}`, async () => {
    const rest = "a;2025-03-05;8,00;1:30;2025-03-03;2025-03-14";
    const result = await inspect(
      lines(`#;${header}`, ...rows.map((row, i) => `${i + 1};${row};${rest}`)),
    );
    assertClose(result, { dialect: "redmine", warnings: [] });
    assertClose(result.records.items, [
      {
        id: "1",
        title: "a",
        isBug: true,
        estimate: 8,
        hours: 1.5,
        created: "2025-03-03",
        started: null,
        resolved: "2025-03-14",
      },
      { state: "open", resolved: null },
      { state: "dropped" },
    ]);
  });
}

for (const [language, rows] of Object.entries(TRANSLATIONS)) {
  test(`Jira in ${language}`, async () => {
    const result = await inspect(lines(...rows));
    const dates = { created: "2025-10-03T09:00:00", resolved: "2025-12-04T13:00:00" };
    assertClose(result, { dialect: "jira", warnings: [] });
    assertClose(result.records.items.slice(0, 2), [
      { id: "X-1", state: "delivered", isBug: true, estimate: 3, ...dates },
      { id: "X-2", state: "dropped", level: "subtask", ...dates },
    ]);
  });
}

test("words are known with their marks and letters saved apart", async () => {
  for (const rows of [TRANSLATIONS.Japanese, TRANSLATIONS.Korean]) {
    const [item] = (await recordsOf(lines(...rows).normalize("NFD"))).items;
    assertClose(item, { id: "X-1", state: "delivered", isBug: true, estimate: 3 });
  }
});

test("an epic's name keeps its full-width brackets", async () =>
  assert.deepEqual(await fieldOf("parent", "Status,Epic\nOpen,検索（新）"), ["検索（新）"]));

test("Jira's look-alike, roll-up and planned columns are not used", async () => {
  const { items } = await recordsOf(
    lines(
      "Issue key,Status,Custom field (Story Points Remaining),Custom field (Size),Custom field (Story Points),Σ Time Spent,Custom field (Start date),Custom field (End date),Updated",
      "X-1,Done,9,L,,7200,02/Jan/25 9:00 AM,03/Jan/25 9:00 AM,04/Jan/25 9:00 AM",
    ),
  );
  assertClose(items, [
    { state: "delivered", estimate: null, hours: null, started: null, resolved: null },
  ]);
});

test("work logs are dated, and are summed only where Time Spent is empty", async () => {
  const { items } = await recordsOf(
    lines(
      "Issue key,Status,Log Work,Log Work,Time Spent",
      "X-1,Done,a; b;14/Jan/25 9:47 PM;p;7200,;15/Jan/25 8:00 AM;p;1800,",
      "X-2,Done,;15/Jan/25 8:00 AM;p;1800,,3600",
    ),
  );
  const logs = [
    { date: "2025-01-14", hours: 2 },
    { date: "2025-01-15", hours: 0.5 },
  ];
  assertClose(items, [{ hours: 2.5, workLogs: logs }, { hours: 1 }]);
});

test("blocking links are read from either end", async () => {
  const csv = lines(
    "Issue key,Status,Inward issue link (Blocks),Outward issue link (Blocks),Inward issue link (Relates)",
    "X-1,Done,,X-2,X-3",
    "X-2,Done,X-1,,",
    "X-3,Done,OTHER-9,X-2,",
  );
  assert.deepEqual(await fieldOf("blockedBy", csv), [[], ["X-1", "X-3"], ["OTHER-9"]]);
});

test("an Azure DevOps tree gives parents, levels, sprints and its own meaning of Resolved", async () => {
  const { items } = await recordsOf(
    lines(
      "ID,Work Item Type,Title 1,Title 2,Title 3,State,Reason,Iteration Path",
      "1,Feature,Sign-in,,,Active,Implementation started,App",
      "2,User Story,,Passkeys,,Resolved,Code complete,App\\2025\\Sprint 12",
      "3,Task,,,Tests,Closed,Completed,App",
      "4,Bug,,Lockout,,Closed,Duplicate,App",
    ),
  );
  assertClose(items, [
    { parent: null, level: "epic", state: "active", sprints: [] },
    { parent: "1", title: "Passkeys", state: "active", sprints: ["Sprint 12"] },
    { parent: "2", level: "subtask", state: "delivered" },
    { parent: "1", isBug: true, state: "dropped" },
  ]);
});

test("Linear's type is in its labels, and a canceled item keeps its day", async () => {
  const { items } = await recordsOf(fixture("exports/linear.csv"));
  assertClose(items.slice(0, 2), [
    { labels: ["Feature", "Mobile"], sprints: ["Cycle 4"], versions: ["Offline"] },
    { title: "=Totals", isBug: true, resolved: "2025-10-17T11:00:00" },
  ]);
});

test("GitLab's two numberings are not mixed", async () => {
  const { items } = await recordsOf(
    lines(
      "ID,IID,Title,State,Type,Created At (UTC),Parent ID,Parent IID,Time Spent",
      "901,1,a,Open,Issue,2025-01-02 10:00:00,,,0",
      "902,2,b,Closed,Task,2025-01-02 10:00:00,901,1,3600",
    ),
  );
  assertClose(items, [
    { id: "1", hours: null },
    { id: "2", parent: "1", level: "subtask", hours: 1 },
  ]);
});

test("GitLab's epic 1 is not its issue 1", async () => {
  const { items } = await recordsOf(
    lines(
      "IID,Title,State,Type,Created At (UTC),Parent IID,Milestone,Time Spent",
      "1,a,Open,Issue,2025-01-02 10:00:00,2,1.0,1mo 2d",
      "2,b,Open,Issue,2025-01-02 10:00:00,1,,",
      "1,c,Open,Epic,2025-01-01 10:00:00,,,",
    ),
  );
  assertClose(items, [
    { id: "1", parent: "&2", versions: ["1.0"], hours: 176 },
    { id: "2", parent: "&1" },
    { id: "&1", level: "epic" },
  ]);
});

test("a GitHub project view takes ids from addresses, and keeps repositories apart", async () => {
  const result = await inspect(
    lines(
      "Title\tURL\tAssignees\tStatus",
      "a\thttps://example.com/o/web/issues/7\t\t✅ Done",
      "b\thttps://example.com/o/api/issues/7\t\tTodo",
    ),
  );
  assertClose(result.records.items, [
    { id: "7", state: "delivered" },
    { id: "7 (2)", state: "open" },
  ]);
  assert.deepEqual(result.questions.deadline.needs, ["hours", "resolved"]);
});

test("YouTrack's phrase for an empty field is no sprint", async () => {
  const result = await inspect(
    lines(
      "Issue Id,Project,Summary,Created,Resolved,Type,State,Sprints,Spent time",
      'Y-1,App,a,11 Nov 2022 10:00,14 Nov 2022 10:00,Bug,Fixed,"S1, S2",1d 30m',
      "Y-2,App,b,11 Nov 2022 10:00,14 Nov 2022 10:00,Task,Can't Reproduce,No sprints,",
    ),
  );
  assert.equal(result.dialect, "youtrack");
  assertClose(result.records.items, [
    { id: "Y-1", team: "App", state: "delivered", sprints: ["S1", "S2"], hours: 8.5 },
    { state: "dropped", sprints: [] },
  ]);
});

test("an unknown tracker is read from the shape of its values, and says so", async () => {
  const result = await inspect(
    lines(
      "Thing,Lane,Sort,When raised,Last activity,Wrapped up",
      "T-1,Done,Bug,2025-01-02,2025-03-01,2025-01-09",
      "T-2,Doing,Story,2025-01-03,2025-03-01,",
      "T-3,Cancelled,Story,2025-01-04,2025-03-01,2025-01-05",
    ),
  );
  const roles = result.files[0].columns.map((column) => column.role);
  assert.deepEqual(roles, ["id", "status", "type", "created", "updated", "resolved"]);
  assert.deepEqual(warningCodes(result), ["guessed-columns"]);
});

test("unnamed dates are not taken for stages when their names or their order say otherwise", async () => {
  const csv = lines("Key,Wrap-up closure,First raised", "A-1,2025-02-10,2025-02-03");
  assertClose((await recordsOf(csv)).items, [{ created: "2025-02-03", resolved: "2025-02-10" }]);
});

test("stage dates may be a spreadsheet's serial days", async () => {
  const csv = lines("ID,Backlog,Build,Done", "K-1,45306,45308,45310");
  const expected = { created: "2024-01-15", started: "2024-01-17", resolved: "2024-01-19" };
  assertClose((await recordsOf(csv)).items, [expected]);
});

test("stages may be in any order, apart, or a way out", async () => {
  const { items } = await recordsOf(
    lines(
      "ID,Gamma,Alpha,Delta,Beta,Type,Rejected,Planned end",
      "1,2025-03-12,2025-03-03,2025-03-14,2025-03-10,Bug,,2025-03-01",
      "2,,2025-03-04,,2025-03-11,Bug,2025-03-13,2025-03-01",
    ),
  );
  assertClose(items, [
    { created: "2025-03-03", started: "2025-03-10", resolved: "2025-03-14" },
    { state: "dropped", resolved: "2025-03-13" },
  ]);
});

test("Time Spent is seconds, unless it is too small or too large for that", async () => {
  const hours = (header, ...cells) =>
    fieldOf(
      "hours",
      lines(`${header},Status,Time Spent`, ...cells.map((cell, i) => `A-${i},Done,${cell}`)),
    );
  assertClose(await hours("Issue key", 7215, 14430), [7215 / 3600, 14430 / 3600]);
  assertClose(await hours("Key", 7215, 14430), [7215 / 3600, 14430 / 3600]);
  assertClose(await hours("Key", 0, 0, 2.5), [0, 0, 2.5]);
  assertClose(await hours("Key", 3_600_000, 9_000_000), [1, 2.5]);
});

test("a work log is known by its form, whatever its header", async () => {
  const csv = lines("Issue key,Status,Registra,Registra", "X-1,Done,;14/Jan/25 9:47 PM;p;7200,");
  assert.deepEqual(await fieldOf("hours", csv), [2]);
});

test("an id that a spreadsheet took for an amount, and a list that a program printed", async () => {
  const { items } = await recordsOf(
    lines(
      "Key,Issue id,Status,Parent,Labels,Assignee",
      "A-1,10001,Open,null,[],[]",
      `A-2,10002,Open,"10,001","['ui', 'api']",[Person 1]`,
      "A-3,10003,Open,10001.0,[ui] polish,",
      "A-4,10004,Open,Feature #10001: Search,,",
    ),
  );
  assertClose(items, [
    { parent: null, labels: [], assignee: null },
    { parent: "A-1", labels: ["ui", "api"], assignee: "Person 1" },
    { parent: "A-1", labels: ["[ui] polish"] },
    { parent: "A-1" },
  ]);
});

test("tabs may go with quoting, or without it", async () => {
  const titles = (...rows) => fieldOf("title", lines("Key\tTitle\tStatus", ...rows));
  assert.deepEqual(await titles('A\t"a\tDone', "B\tb\tOpen", "```"), ['"a', "b"]);
  assert.deepEqual(await titles('A\t"a\nb"\tDone', 'B\t"c\td"\tOpen'), ["a\nb", "c\td"]);
});

test("seconds with their thousands grouped are still seconds", async () => {
  const csv = lines("Issue key,Status,Time Spent", 'A-1,Done,"10,800"', "A-2,Done,3.600");
  assert.deepEqual(await fieldOf("hours", csv), [3, 1]);
});

test("a line of units and a code fence are no items", async () => {
  const csv = lines("```", "Key,Status,Points", ",,(pts)", "A-1,Open,3", "```");
  assert.deepEqual(await fieldOf("id", csv), ["A-1"]);
});

test("a Done column of yes and no is a status", async () => {
  const csv = lines("Key,Created,Done", "A-1,2025-01-02,yes", "A-2,2025-01-02,no");
  assert.deepEqual(await fieldOf("state", csv), ["delivered", "open"]);
});

test("sizes in words keep their order and their names", async () => {
  const csv = lines("id,estimate,resolved", "1,Small,", "2,M,", "3,Large,");
  const [small, medium, large] = await fieldOf("estimate", csv);
  assert.ok(small < medium && medium < large);
  assert.deepEqual(await fieldOf("sizeName", csv), ["Small", "M", "Large"]);
});

test("the backlog's order is by rank, else by priority, else as written", async () => {
  const ranks = (column, ...cells) =>
    fieldOf("rank", lines(`Status,${column}`, ...cells.map((cell) => `Open,${cell}`)));
  assert.deepEqual(await ranks("Rank", "0|i00b:", "", "0|i00a:"), [1, 2, 0]);
  assert.deepEqual(await ranks("Stack Rank", "100", "20"), [1, 0]);
  assert.deepEqual(await ranks("Priority", "Low", "Highest", "Low", "High"), [2, 0, 3, 1]);
});
