package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;
import java.util.function.BiFunction;

/**
 * The signals of one pixel whose products make the evidence.
 *
 * @param pixel as it came in
 * @param residual what the estimate leaves of its high frequencies
 * @param detail that, less the same for the plane's previous pixel; shading hardly shows in it
 * @param own the bands of its offset, less its column's
 * @param column those of its column
 * @param columnShown has the sign of the column's fine band if most of that is in the picture
 * @param vote the residual, negated if most of the offset's whole fine band is in the picture
 */
record Factors(
    Value pixel,
    Value residual,
    Value detail,
    Bands own,
    Bands column,
    Value columnShown,
    Value vote) {

  /**
   * Where a band has left the picture, the detail is about 1.4 times its negative. So detail plus
   * half the band has the band's sign while two thirds of it remain.
   */
  static Factors of(
      Value pixel, Value residual, Value detail, Value fine, ColumnMeans.Split split) {
    Value hidden = detail.plus(half(fine)).lessThan(0).xor(fine.lessThan(0));
    Value bits = residual.bits(0, residual.width());
    Value vote = hidden.select(bits, bits.not()).reinterpret(residual.type().filled());
    // Halved, so that it fits a multiplier even at 16 bits.
    Value columnShown = half(detail.plus(half(split.column().fine())));
    return new Factors(pixel, residual, detail, split.pixel(), split.column(), columnShown, vote);
  }

  /** Transforms every signal, given its name. */
  Factors map(BiFunction<String, Value, Value> transform) {
    return new Factors(
        transform.apply("brightness", pixel),
        transform.apply("scene", residual),
        transform.apply("detail", detail),
        own.map(transform),
        column.map((name, band) -> transform.apply("column_" + name, band)),
        transform.apply("column_shown", columnShown),
        transform.apply("vote", vote));
  }

  private static Value half(Value band) {
    return band.shiftRight(1).floor(band.type().fraction());
  }
}
