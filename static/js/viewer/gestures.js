// Mouse, pen and fingers on the stage: drag to pan, pinch or scroll to zoom, or draw a pin.

const middle = (a, b) => ({ clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 });
const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
// In pixels. A shorter drag is a click.
const SLIP = 6;

export function followGestures(stage, camera, pen) {
  const pointers = new Map();
  let drawingFrom = null;

  stage.addEventListener("pointerdown", (event) => {
    if (event.button > 1 || event.target.closest("a, button")) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
    drawingFrom = pointers.size === 1 && event.button === 0 && (pen?.isDown || event.shiftKey) ? event : null;
    if (drawingFrom && !pen?.begin(camera.pointAt(event))) drawingFrom = null;
  });

  stage.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    if (drawingFrom) return pen.stretch(camera.pointAt(event));
    const other = [...pointers.values()].find((each) => each !== event);
    const [from, to] = other ? [middle(last, other), middle(event, other)] : [last, event];
    camera.pan(from.clientX - to.clientX, from.clientY - to.clientY);
    if (other && apart(last, other)) camera.zoomBy(apart(event, other) / apart(last, other), camera.pointAt(to));
  });

  stage.addEventListener("pointerup", (event) => {
    if (drawingFrom) pen.finish(camera.pointAt(apart(event, drawingFrom) < SLIP ? drawingFrom : event));
  });

  stage.addEventListener("lostpointercapture", (event) => {
    pointers.delete(event.pointerId);
    drawingFrom = null;
  });

  stage.addEventListener("dblclick", (event) => camera.zoomBy(2, camera.pointAt(event)));

  stage.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a touch pad comes as small steps with Ctrl held.
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
      camera.zoomBy(2 ** (-pixels / 300), camera.pointAt(event));
    },
    { passive: false },
  );
}
