import type { DateDistribution, Distribution, IsoDate } from "./common.ts";

/**
 * Where a sprint's days come from: its own dates, when each named sprint's stories were delivered,
 * the option `sprintEnd`, or none of those.
 */
export type SprintSource = "dates" | "names" | "given" | "assumed";

export interface SprintStory {
  id: string;
  title: string | null;
  started: boolean;
  blocked: boolean;
  /** Of being delivered by the sprint's end. */
  probability: number | null;
  date85: IsoDate | null;
}

/** One team's part of a sprint that is under way. It counts stories, whatever their size. */
export interface RunningSprint {
  kind: "sprint";
  id: string;
  /** Null where the teams are not kept apart. */
  team: string | null;
  start: IsoDate | null;
  /** Its last working day. Without one, it has no odds. */
  end: IsoDate | null;
  source: SprintSource;
  done: number;
  open: number;
  /** Those created after its first day. Null unless it has dates of its own. */
  added: number | null;
  /** That no story is left open at its end. */
  probability: number | null;
  /** How many of the open stories are delivered by its end. */
  amount: Distribution | null;
  /** The ids of the stories under even odds. */
  carryOver: string[];
  /** When the last of its open stories is closed. Null with no pace. */
  finishDate: DateDistribution | null;
  /** The first 200 open stories, the started ones first. */
  stories: SprintStory[];
  /** Of today's stories, how many were open at the end of each day. */
  burnDown: { date: IsoDate; open: number }[];
  /** The same for each working day that is left. */
  ahead: { date: IsoDate; open: Distribution }[];
}
