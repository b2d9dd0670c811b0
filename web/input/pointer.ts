// Pointer Events and the wheel, passed to the core as they are.
import type { Engine } from "../core/engine.ts";
import { Taps } from "./taps.ts";

// In the order of Phase and Device in src/editor/input/pointer.h.
const PHASES = ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"] as const;
const DEVICES = ["mouse", "pen", "touch"];

/** Pixels to a wheel's unit, by deltaMode: a step is 100 pixels, 3 lines or one page. */
const WHEEL_UNITS = [1, 100 / 3, 100];

/** Desktop Safari's trackpad pinch. */
interface GestureEvent extends MouseEvent {
  scale: number;
}

export function watchPointer(engine: Engine, canvas: HTMLCanvasElement): void {
  /** Each pointer that is down, as it came down. */
  const down = new Map<number, PointerEvent>();
  const taps = new Taps(engine, canvas);
  const send = (phase: number, event: PointerEvent, source: PointerEvent = event) =>
    engine.core.module._fp_pointer(
      phase,
      Math.max(0, DEVICES.indexOf(source.pointerType)),
      source.pointerId,
      event.clientX,
      event.clientY,
      event.timeStamp / 1000,
      source.buttons,
      event.pressure,
      Math.max(source.width, source.height),
      Number(source.shiftKey),
      Number(source.altKey),
    );

  // Browsers lose a release now and then, as when the system takes over a gesture.
  const cancelAll = (device: string) => {
    for (const [id, event] of down) {
      if (event.pointerType !== device) continue;
      down.delete(id);
      send(PHASES.indexOf("pointercancel"), event);
    }
  };

  PHASES.forEach((type, phase) => {
    canvas.addEventListener(type, (event) => {
      if (type === "pointerdown") {
        canvas.focus();
        // No other pointer of its kind is down.
        if (event.isPrimary) cancelAll(event.pointerType);
        down.set(event.pointerId, event);
        // An event made by a script has no real pointer to capture.
        if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
        // Keeps the middle button from scrolling, and the focus on a text field that this press may open.
        event.preventDefault();
      }
      if (type === "pointerup" || type === "pointercancel") down.delete(event.pointerId);
      // On Linux, letting go of the middle button would paste the text that was last selected.
      if (type === "pointerup" && event.button === 1) event.preventDefault();
      if (type === "pointerleave" && event.pointerType === "touch") return;
      const samples = type === "pointermove" && down.has(event.pointerId) ? (event.getCoalescedEvents?.() ?? []) : [];
      for (const sample of samples.length > 0 ? samples : [event]) send(phase, sample, event);
      taps.follow(event);
      engine.poll();
    });
  });

  const wheel = (event: MouseEvent, dx: number, dy: number, pinch: boolean) =>
    engine.call("wheel", { x: event.clientX, y: event.clientY, dx, dy, pinch, shift: event.shiftKey });
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
      wheel(event, event.deltaX * unit, event.deltaY * unit, event.ctrlKey);
    },
    { passive: false },
  );

  let scale = 1;
  for (const type of ["gesturestart", "gesturechange"]) {
    canvas.addEventListener(type, (event) => {
      event.preventDefault();
      const gesture = event as GestureEvent;
      // iOS sends these beside the fingers' own events.
      if (type === "gesturechange" && down.size === 0) wheel(gesture, 0, -100 * Math.log(gesture.scale / scale), true);
      scale = gesture.scale;
    });
  }

  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  addEventListener("blur", () => {
    down.clear();
    engine.call("blur");
  });
}
