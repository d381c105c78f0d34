import { OptionField } from "../ui/option-field.tsx";
import type { Tab } from "./tab.ts";

export const progressTab: Tab<"progress"> = {
  Beside: (props) => (
    <OptionField form={props} name="find" placeholder={props.result?.active[0]?.id} />
  ),
};
