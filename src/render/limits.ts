// GitHub refuses a longer comment, and drops a longer job summary whole.
export const COMMENT_BYTES = 65_000;
export const SUMMARY_BYTES = 1_000_000;

/**
 * The fullest page that fits. `render(count)` shows the `count` most urgent of `total` rows, and
 * says how many it left out.
 */
export function fitted(total: number, bytes: number, render: (count: number) => string): string {
  const fits = (page: string) => Buffer.byteLength(page) <= bytes;
  const whole = render(total);
  if (fits(whole)) return whole;
  let [fitting, tooMany] = [0, total];
  while (tooMany - fitting > 1) {
    const middle = Math.floor((fitting + tooMany) / 2);
    if (fits(render(middle))) fitting = middle;
    else tooMany = middle;
  }
  return render(fitting);
}
