import { useEffect } from "preact/hooks";
import { formatDate } from "../../present/format.ts";
import { project, rememberedAs } from "../state/store.ts";
import {
  forget,
  isBehind,
  openRemembered,
  readList,
  remember,
  rememberedProjects,
  storageFault,
} from "./remember.ts";
import type { Listed } from "./storage.ts";

function Project({ id, name = "A damaged project", savedOn }: Listed) {
  const isOpen = id === rememberedAs.value;
  return (
    <li>
      <span>
        {name} <span class="note">{isOpen ? "open now" : formatDate(savedOn)}</span>
      </span>
      {!isOpen && (
        <button
          type="button"
          class="link"
          aria-label={`Open ${name}`}
          onClick={() => openRemembered(id)}
        >
          Open
        </button>
      )}
      <button type="button" class="link" aria-label={`Forget ${name}`} onClick={() => forget(id)}>
        Forget
      </button>
    </li>
  );
}

/** The switch for the open work, and the projects that this browser keeps. */
export function RememberLine() {
  useEffect(() => void readList(), []);
  const id = rememberedAs.value;
  const projects = rememberedProjects.value;
  if (!project.value && projects.length === 0) return null;
  return (
    <section class="remembering" aria-label="On this device">
      {project.value && (
        <label class="check">
          <input
            type="checkbox"
            checked={Boolean(id)}
            onChange={() => (id ? forget(id) : remember())}
          />
          Remember on this device
        </label>
      )}
      {projects.length > 0 && (
        <details open={!project.value}>
          <summary>Remembered projects ({projects.length})</summary>
          <ul>
            {projects.map((one) => (
              <Project key={one.id} {...one} />
            ))}
          </ul>
        </details>
      )}
      {id && isBehind.value && (
        <p class="warn" role="alert">
          Another tab has changed this project, so what you do here is not remembered.{" "}
          <button type="button" class="link" onClick={() => openRemembered(id)}>
            Open the newer one
          </button>{" "}
          <button type="button" class="link" onClick={remember}>
            Remember this one beside it
          </button>
        </p>
      )}
      {storageFault.value && (
        <p class="warn" role="alert">
          {storageFault.value}
        </p>
      )}
    </section>
  );
}
