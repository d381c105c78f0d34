import { sample } from "../library/support.mjs";

const [header, ...rows] = sample("synthetic-jira-export.csv").toString().trim().split("\n");
const sentence = "The order list is empty after a retry, though the cart was saved. ";
const description = `"${sentence.repeat(6)}\n\n""Try again"" does not help.\n${sentence.repeat(5)}"`;
const unused = Array.from({ length: 30 }, (_, index) => `Custom field (Spare ${index + 1})`);

/** The sample, over and over under new keys and ids, padded as real exports are to about 1 kB a row. */
export function bigExport(count) {
  const lines = [`${header},Description,${unused}`];
  for (let index = 0; index < count; index++) {
    const copy = Math.floor(index / rows.length);
    const row = rows[index % rows.length]
      .replace(/(?<=,SHOP-\d+,)\d+/, 10_000 + index)
      .replaceAll("SHOP-", `S${copy}-`);
    lines.push(`${row},${description}${",".repeat(unused.length)}`);
  }
  return Buffer.from(lines.join("\n"));
}
