import { OptionField } from "../ui/option-field.tsx";
import { fewerRunsIfLarge, type Tab } from "./tab.ts";

export const progressTab: Tab<"progress"> = {
  draft: fewerRunsIfLarge,
  Beside: (props) => (
    <OptionField form={props} name="find" placeholder={props.result?.active[0]?.id} />
  ),
};
