// The live preview: its parts, and the buttons above them. A host gives it a transport.
import { LiveClient } from "./client.js";
import { Controls } from "./controls.js";
import { appendColourChoice } from "./display.js";
import { append, setText } from "./dom.js";
import { Readings } from "./readings.js";
import { Stage } from "./stage.js";
import { Timeline } from "./timeline.js";

/** @import { Action, LiveView, Transport } from "./protocol.js" */

const HINT = "Click an LED for its chip, register and bit.";

export class LivePreview {
  #client;
  /** The controls that need the clock, which a debugger takes. */
  #clockControls;
  #toggle;
  #animation;
  #problem;
  #answer;
  #stage;
  #readings;
  #timeline;
  #controls;
  #saving;
  #body;

  /** @param {HTMLElement} parent @param {Transport} transport */
  constructor(parent, transport) {
    const client = new LiveClient(transport, {
      show: (view, action) => {
        this.#show(view, action);
      },
      fail: (message) => {
        setText(this.#problem, message);
      },
    });
    this.#client = client;
    const root = append(parent, "main", { className: "live" });
    const toolbar = append(root, "div", { className: "toolbar" });
    const bar = append(toolbar, "fieldset", { ariaLabel: "Playing", disabled: true });
    this.#clockControls = bar;
    this.#toggle = this.#addButtons(bar);
    this.#animation = append(bar, "select", { ariaLabel: "Animation", title: "Animation" });
    this.#animation.onchange = () => {
      this.play(this.#animation.value);
    };
    const colour = appendColourChoice(toolbar);

    this.#body = append(root, "div", { hidden: true });
    const picture = append(this.#body, "div", { className: "picture" });
    this.#stage = new Stage(picture, colour, (display, x, y) => {
      client.send({ action: "inspect", display, x, y });
    });
    this.#readings = new Readings(picture);
    this.#answer = append(this.#body, "p", { className: "answer", role: "status" });
    this.#answer.textContent = HINT;
    const time = append(this.#body, "div", { className: "time" });
    const sections = append(this.#body, "div", { className: "sections" });
    this.#controls = new Controls(section(sections, "Inputs"), (name, value) => {
      client.send({ action: "set", name, value });
    });
    const history = section(sections, "Changes and signals");
    this.#saving = this.#addSaving(history);
    this.#timeline = new Timeline(time, history, (ms) => {
      this.#pauseAnd({ action: "seek", ms });
    });
    this.#problem = append(root, "p", { className: "problem", role: "alert" });

    this.#setPlaying(!matchMedia("(prefers-reduced-motion: reduce)").matches);
    void client.run();
  }

  /** Starts an animation from 0. */
  play(/** @type {string} */ name) {
    this.#client.send({ action: "restart", name });
  }

  /** Returns the button that plays and pauses. */
  #addButtons(/** @type {HTMLElement} */ bar) {
    /** @param {string} textContent @param {string} key @param {() => void} onclick */
    const button = (textContent, key, onclick) =>
      append(bar, "button", { textContent, onclick, title: `Key: ${key}`, ariaKeyShortcuts: key });
    const toggle = button("Play", "P", () => {
      this.#setPlaying(!this.#client.playing);
    });
    toggle.className = "primary";
    const buttons = [
      toggle,
      button("Step", "S", () => {
        this.#pauseAnd({ action: "step" });
      }),
      button("Restart", "R", () => {
        this.#client.send({ action: "restart" });
      }),
    ];
    addEventListener("keydown", ({ key, target, ctrlKey, altKey, metaKey }) => {
      const typing = target instanceof Element && target.matches("select, [type=text]");
      if (!typing && !ctrlKey && !altKey && !metaKey) {
        buttons.find(({ ariaKeyShortcuts }) => ariaKeyShortcuts === key.toUpperCase())?.click();
      }
    });
    const label = append(bar, "label", { title: "Start again when the animation has ended" });
    const repeat = append(label, "input", { type: "checkbox", checked: this.#client.repeat });
    label.append("Repeat");
    repeat.onchange = () => (this.#client.repeat = repeat.checked);
    return toggle;
  }

  #addSaving(/** @type {HTMLElement} */ parent) {
    const form = append(parent, "form");
    const fields = append(form, "fieldset", { className: "saving" });
    const title = append(fields, "input", { type: "text", placeholder: "Title (optional)" });
    title.ariaLabel = "Title of the test";
    append(fields, "button", { textContent: "Save as test" });
    form.onsubmit = (event) => {
      event.preventDefault();
      this.#pauseAnd({ action: "saveTest", name: title.value });
    };
    return fields;
  }

  #pauseAnd(/** @type {Action} */ action) {
    this.#setPlaying(false);
    this.#client.send(action);
  }

  #setPlaying(/** @type {boolean} */ playing) {
    this.#client.playing = playing;
    setText(this.#toggle, playing ? "Pause" : "Play");
  }

  /** @param {LiveView} view @param {Action} action what it answers */
  #show({ problem, answer, test, setup, history, now, debugging = false }, { action }) {
    const kept = now ? "\nThe last good version plays on." : "";
    const remark = debugging ? "The debugger has the clock. Inputs act here too." : "";
    setText(this.#problem, problem ? problem + kept : remark);
    this.#problem.classList.toggle("remark", !problem);
    // Repeat restarts by itself, which must not wipe what is being read.
    if (action === "advance" ? setup : action !== "restart") {
      setText(this.#answer, answer ?? (test ? "Added the test at the end of the script." : HINT));
      if (action !== "inspect") {
        this.#stage.unmark();
      }
    }
    this.#body.hidden = !now;
    this.#clockControls.disabled = this.#saving.disabled = debugging || !now;
    this.#timeline.disabled = debugging;
    if (setup) {
      this.#stage.setPanels(setup.displays);
      this.#animation.length = setup.animations.length;
      setup.animations.forEach((name, index) => {
        setText(/** @type {Node} */ (this.#animation.options[index]), name);
      });
      this.#animation.value = setup.animation;
    }
    if (history) {
      this.#controls.show(history.inputs, (name) => this.#client.isPending("set", name));
      this.#timeline.setEvents(history.events);
    }
    if (now) {
      this.#stage.show(now.frames);
      this.#readings.show(now);
      this.#controls.showFreshness(now.expiring);
      this.#timeline.show(now, this.#client.isPending("seek"));
    }
  }
}

/** @param {HTMLElement} parent @param {string} heading */
function section(parent, heading) {
  const element = append(parent, "section");
  append(element, "h2", { textContent: heading });
  return element;
}
