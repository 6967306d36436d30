/** As the image is shown, after any rotation. Of an animation, one frame's. */
export interface Size {
  width: number;
  height: number;
}

/** Only these are ever made, so a server can make them on request without being asked for endless sizes. */
const WIDTHS = [200, 400, 800, 1280, 1920];
export const WIDEST = Math.max(...WIDTHS);
const TALLEST_WEBP = 16_383;

/** The widths of an image's smaller copies, up to what a dense screen needs to show it `shown` pixels wide. */
export function widthsOf({ width, height }: Size, shown: number = WIDEST): number[] {
  const widest = Math.min(width, WIDTHS.find((each) => each >= shown * 2) ?? WIDEST);
  return [...WIDTHS.filter((each) => each < widest), widest].filter((each) => (each * height) / width <= TALLEST_WEBP);
}
