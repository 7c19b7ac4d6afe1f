package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.model.design.Design;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums of products. They bypass the pipeliner, so that their registers stand just where a DSP block
 * has its own. With one pixel a clock, a whole sum then takes no LUT.
 */
final class Products {
  /** The widest factor that one DSP block takes. */
  static final int FACTOR_BITS = 18;

  private final Circuit circuit;
  private final int latency;

  Products(Circuit circuit, Design design) {
    this.circuit = circuit;
    latency = latency(design);
  }

  /** Clocks from a beat's factors to the sum of their products. */
  static int latency(Design design) {
    int lanes = design.pixelsPerClock();
    return lanes == 1 ? 2 : 3 + Integer.numberOfTrailingZeros(lanes);
  }

  /** The sum over a beat's lanes of the product of two factors, {@link #latency} clocks later. */
  Value of(String name, List<Value> factors, List<Value> others) {
    List<Value> terms = new ArrayList<>();
    for (Value factor : factors) {
      Value a = circuit.delay(name + "_a", factor);
      Value b = circuit.delay(name + "_b", others.get(terms.size()));
      Value product = circuit.delay(name + "_product", a.times(b));
      // Without a second register, synthesis would chain the lanes' blocks within one clock.
      terms.add(factors.size() == 1 ? product : circuit.delay(name + "_lane", product));
    }
    while (terms.size() > 1) {
      terms.add(circuit.delay(name + "_pair", terms.remove(0).plus(terms.remove(0))));
    }
    return terms.get(0);
  }

  Value squares(String name, List<Value> factors) {
    return of(name, factors, factors);
  }

  /** A condition of the factors' beat, in step with their products. */
  Value late(String name, Value condition) {
    return Delays.flagByClocks(circuit, name, condition, latency);
  }

  /** Adds up a term whenever {@code add} is 1, at most so many times after each {@code clear}. */
  Value total(String name, Value term, long times, Value add, Value clear) {
    Type type = term.times(times).type();
    Register total = circuit.register(name, type);
    total.when(clear.or(circuit.inReset()), 0).elseWhen(add, total.plus(term).assume(type));
    return total;
  }

  /** Drops the sign of a sum of squares. */
  static Value positive(Value squares) {
    Type type = squares.type();
    return squares.assume(new Type(BigInteger.ZERO, type.max(), type.fraction()));
  }
}
