const [LEAST, MOST, STEP] = [20, 80, 5];
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -STEP,
  ArrowUp: -STEP,
  ArrowRight: STEP,
  ArrowDown: STEP,
};

/** Lets a separator set a property of the grid around it, in percent, by dragging or by the arrow keys. */
export function makeSplitter(bar: HTMLElement, property: string): void {
  const grid = bar.parentElement as HTMLElement;
  const moveTo = (percent: number): void => {
    const share = Math.max(LEAST, Math.min(percent, MOST));
    bar.ariaValueNow = share.toFixed();
    grid.style.setProperty(property, `${share}%`);
  };
  bar.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!bar.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = grid.getBoundingClientRect();
    moveTo(100 * (bar.ariaOrientation === "vertical" ? (clientX - left) / width : (clientY - top) / height));
  });
  bar.addEventListener("keydown", ({ key }) => {
    if (Object.hasOwn(KEY_STEPS, key)) moveTo(Number(bar.ariaValueNow) + KEY_STEPS[key]);
  });
}
