import { asListed, loneRowOf } from "../../../present/plan/rows.ts";
import { Supposed } from "../../answer/supposed.tsx";
import { OptionField } from "../../ui/option-field.tsx";
import type { Props } from "./changes.ts";
import { OpenRow } from "./open-row.tsx";
import { Rows } from "./rows.tsx";
import { Target } from "./target.tsx";
import { Topics } from "./topics.tsx";

/** The plan's rows and the controls that change it. With one thing to forecast, it is that row, opened. */
export function Overview(given: Props) {
  const props = { ...given, result: given.result && asListed(given.result) };
  const { result, answer } = props;
  const lone = result && loneRowOf(result);
  return (
    <div class="overview">
      <FirstQuestions {...props} />
      <Topics {...props} />
      <Supposed question={given} />
      {result &&
        answer &&
        (lone ? (
          <OpenRow {...props} {...{ result, answer }} row={lone} others={[]} />
        ) : (
          <Rows {...props} {...{ result, answer }} />
        ))}
    </div>
  );
}

/** What the files cannot tell, or the one row's size and target. */
function FirstQuestions(props: Props) {
  const { inspect, result, typed } = props;
  const { delivered, other, open, active } = inspect.counts;
  const lone = result && loneRowOf(result);
  const needsPace = result
    ? result.basis.source === "guess"
    : delivered + other === 0 || typed.pace;
  const needsWork = result ? lone?.id === "all" : open + active === 0 || typed.remaining;
  const unit = result?.unit ?? typed.unit ?? "items";
  const shown = result?.basis.work === "typed" ? undefined : lone?.remaining;
  const prefix = result?.basis.work === "example" ? "such as " : "";
  return needsPace || needsWork || lone ? (
    <div class="topic first-questions">
      {needsPace && <OptionField form={props} name="pace" unit={`${unit} a week`} />}
      {needsWork && (
        <OptionField
          form={props}
          name="remaining"
          unit={unit}
          placeholder={shown ? prefix + shown : undefined}
        />
      )}
      {lone && (lone.finishDate || lone.amountBy || lone.target) && (
        <Target {...props} row={lone} />
      )}
    </div>
  ) : null;
}
