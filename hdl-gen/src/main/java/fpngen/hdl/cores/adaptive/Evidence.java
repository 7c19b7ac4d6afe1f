package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * What one frame says about one tile: eight sums over its pixels, or a beat's terms of them.
 *
 * @param brightness of the pixels, weighted towards the middle columns
 * @param residual of the residual's square
 * @param detail of the detail's square
 * @param fine of the square of the pixels' own fine band
 * @param smooth likewise
 * @param excess of that fine band times the detail: how much stronger the band is in this frame
 *     than in the estimates
 * @param across of the residual times its distance to the right of the tile's middle
 * @param down likewise
 */
record Evidence(
    Value brightness,
    Value residual,
    Value detail,
    Value fine,
    Value smooth,
    Value excess,
    Value across,
    Value down) {

  private static final List<String> NAMES =
      List.of("brightness", "residual", "detail", "fine", "smooth", "excess", "across", "down");

  List<Value> values() {
    return List.of(brightness, residual, detail, fine, smooth, excess, across, down);
  }

  /** Transforms every field, given its name. */
  Evidence map(BiFunction<String, Value, Value> transform) {
    IntFunction<Value> field = index -> transform.apply(NAMES.get(index), values().get(index));
    return new Evidence(
        field.apply(0),
        field.apply(1),
        field.apply(2),
        field.apply(3),
        field.apply(4),
        field.apply(5),
        field.apply(6),
        field.apply(7));
  }
}
