import type { ForecastKind } from "../../../bindings/types/index.ts";
import type { Tab, TabProps } from "../tabs/tab.ts";

/** The column beside an answer. On a narrow screen its two parts go above and below the chart. */
export function Controls<K extends ForecastKind>({
  tab,
  slot,
}: {
  tab: Tab<K>;
  slot: TabProps<K>;
}) {
  return (
    <div class="controls" ref={publishHeight}>
      {tab.Beside && (
        <div class="beside fields">
          <tab.Beside {...slot} />
        </div>
      )}
      {tab.WhatIfs && (
        <section class="what-ifs fields">
          <h3>On this tab</h3>
          <tab.WhatIfs {...slot} />
        </section>
      )}
    </div>
  );
}

/** The style sheet needs the column's height to keep it in view without hiding its end. */
function publishHeight(column: HTMLElement | null) {
  if (!column) {
    return undefined;
  }
  const observer = new ResizeObserver(() =>
    column.style.setProperty("--height", `${column.offsetHeight}px`),
  );
  observer.observe(column);
  return () => observer.disconnect();
}
