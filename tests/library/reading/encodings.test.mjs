import assert from "node:assert/strict";
import { test } from "node:test";
import { warningCodes } from "../support.mjs";
import { inspect, lines } from "./support.mjs";

/** Node has no encoder for code pages, so one is made by decoding every short run of bytes. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = new Map();
  for (let first = 0xff; first >= 0x80; first--) {
    for (let second = 0x40; second < 0xff; second++) {
      bytesOf.set(decoder.decode(Uint8Array.of(first, second)), [first, second]);
    }
    bytesOf.set(decoder.decode(Uint8Array.of(first)), [first]);
  }
  return Uint8Array.from([...text].flatMap((one) => bytesOf.get(one) ?? one.charCodeAt(0)));
}

/** Three rounds of the titles, in the English that a tracker writes around them. */
const tableOf = (titles) =>
  lines(
    "Key;Title;Status",
    ...[...titles, ...titles, ...titles].map((title, index) => `A-${index};${title};In Progress`),
  );
const titlesOf = ({ records }) => [...new Set(records.items.map(({ title }) => title))];

for (const [encoding, ...titles] of [
  ["windows-1252", "Größe ändern", "Créer un été à 5 £", "Ação"],
  ["windows-1250", "Błąd przy zapisie zamówienia", "Użytkownik nie może się zalogować"],
  ["windows-1250", "Zamówienia nie są wysyłane", "Błąd przy zapisie"],
  ["windows-1250", "Chyba při ukládání objednávky", "Uživatel se nemůže přihlásit"],
  ["windows-1251", "Поиск по сайту", "Ошибка в API"],
  ["windows-1253", "Σφάλμα κατά την αποθήκευση της παραγγελίας"],
  ["windows-1254", "Sipariş kaydedilirken hata oluşuyor", "Kullanıcı giriş yapamıyor"],
  ["shift_jis", "検索を追加する", "ログイン画面のエラー"],
  ["shift_jis", "【改修】①画面表示", "検索を追加する"],
  ["gbk", "添加搜索功能", "登录页面错误，需要修复"],
  ["big5", "新增搜尋功能", "登入頁面錯誤，需要修復"],
  ["euc-kr", "검색 기능 추가", "로그인 오류"],
]) {
  test(`"${titles[0]}" in ${encoding} is recognised, and the guess is told`, async () => {
    const result = await inspect(encode(tableOf(titles), encoding));
    assert.equal(result.files[0].encoding, encoding);
    assert.deepEqual(titlesOf(result), titles);
    assert.deepEqual(warningCodes(result), ["guessed-encoding"]);
  });
}

test("a code page that first shows after two megabytes is recognised", async () => {
  const english = `B-1;${"word ".repeat(400_000)};Done\n`;
  const data = Buffer.concat([
    Buffer.from(`Key;Title;Status\n${english}`),
    encode(tableOf(["Поиск по сайту не работает", "Ошибка при входе"]), "windows-1251"),
  ]);
  assert.equal(titlesOf(await inspect(data)).at(-1), "Ошибка при входе");
});

test("one stray byte does not garble a UTF-8 file", async () => {
  const data = Buffer.concat([
    Buffer.from(`${tableOf(["Créer un été à Noël"])}\nB-1;b`),
    Buffer.of(0xc3),
    Buffer.from(";Open"),
  ]);
  assert.deepEqual(titlesOf(await inspect(data)), ["Créer un été à Noël", "b\uFFFD"]);
});

test("a chosen encoding holds for the files that are not Unicode", async () => {
  const polish = encode(tableOf(["Błąd płatności"]), "windows-1250");
  const files = [polish, lines("Key,Title,Status", "B-1,Żółć,Done")];
  const result = await inspect(files, { encoding: "windows-1250" });
  assert.deepEqual(titlesOf(result), ["Błąd płatności", "Żółć"]);
  assert.deepEqual(
    result.files.map(({ encoding }) => encoding),
    ["windows-1250", "utf-8"],
  );
  assert.deepEqual(warningCodes(result), []);
});

test("a guess can be overruled, and an unknown encoding is refused", async () => {
  const data = encode(tableOf(["Вход"]), "windows-1251");
  assert.deepEqual(titlesOf(await inspect(data, { encoding: "windows-1252" })), ["Âõîä"]);
  await assert.rejects(inspect(data, { encoding: "morse" }), { code: "bad-option" });
});
