package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.model.design.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Energies as logarithms, in eighths of an octave above 1/32 of a count squared. Every question
 * about a ratio of energies is then a short subtraction.
 */
final class Level {
  static final int OCTAVE = 8;

  /** An energy has this many fraction bits before its logarithm is taken. */
  static final int ENERGY_FRACTION = 5;

  /** That of noise with a deviation of half a count, which whole counts cannot correct. */
  static final int LEAST = 20;

  /** Tables cover differences of up to four octaves, either way. */
  static final int TABULATED = 4 * OCTAVE;

  private static final int MANTISSA_BITS = 3;

  private Level() {}

  /** A level that no pattern exceeds. */
  static int highest(Design design) {
    return OCTAVE * (2 * design.bits() + ENERGY_FRACTION - 1);
  }

  /**
   * Whether a short integer is under a constant. As gates this takes two LUTs, and no carry chain.
   */
  static Value isUnder(Value value, int limit) {
    Type type = value.type();
    if (type.min().intValueExact() >= limit || type.max().intValueExact() < limit) {
      return value.lessThan(limit);
    }
    Value under = Value.of(false);
    for (int bit = 0; bit < value.width(); bit++) {
      boolean isSign = type.isSigned() && bit == value.width() - 1;
      Value low = isSign ? value.bit(bit) : value.bit(bit).not();
      boolean limitIsHigh = (limit >> bit & 1) == (isSign ? 0 : 1);
      under = limitIsHigh ? low.or(under) : low.and(under);
    }
    return under;
  }

  /** Whether noise of this level is strong enough to correct in whole counts. */
  static Value isCorrectable(Value level) {
    return isUnder(level, LEAST + 1).not();
  }

  /** The ratio of two energies whose levels differ by so much. */
  static double ratio(int difference) {
    return StrictMath.pow(2, (double) difference / OCTAVE);
  }

  /** A function of a difference of levels, which is constant beyond {@link #TABULATED}. */
  static Value lookUp(Value difference, IntFunction<Value> function) {
    List<Value> table = new ArrayList<>();
    IntStream.range(0, TABULATED).mapToObj(function).forEach(table::add);
    IntStream.range(-TABULATED, 0).mapToObj(function).forEach(table::add);
    int width = Type.holding(table.size() - 1).width();
    Value negative = difference.lessThan(0);
    Value upper = difference.bits(width - 1, difference.width());
    Value inTable = negative.select(upper.not(), upper).equalTo(0);
    Value beyond = negative.select(function.apply(-TABULATED), function.apply(TABULATED));
    return inTable.select(difference.bits(0, width).choose(table), beyond);
  }

  /** A sum over one tile's worth of pixels, as their mean in the units of {@link #of}. */
  static Value energy(Value sum) {
    return sum.shiftRight(2 * Tiling.SIDE_LOG2).shiftLeft(ENERGY_FRACTION).floor(0);
  }

  /**
   * The logarithm of an unsigned integer, with a straight line for each octave (Mitchell's
   * approximation). A binary search finds the leading one, and the bits that follow it are the
   * mantissa.
   */
  static Value of(Value magnitude) {
    Value window = magnitude.shiftLeft(MANTISSA_BITS);
    List<Value> bits = new ArrayList<>();
    for (int half = Integer.highestOneBit(magnitude.width() - 1); half > 0; half /= 2) {
      Value inUpperHalf = window.bits(half + MANTISSA_BITS, half).equalTo(0).not();
      int kept = half + MANTISSA_BITS;
      window = inUpperHalf.select(window.bits(half, kept), window.bits(0, kept));
      bits.add(0, inUpperHalf);
    }
    bits.add(0, window.bits(0, MANTISSA_BITS));
    return Value.pack(bits);
  }
}
