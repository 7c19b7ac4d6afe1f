package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Counter;
import fpngen.model.design.Design;
import java.util.List;

/**
 * Holds what a tile's sums come to, while their logarithms are taken. It remembers each tile's
 * brightness as it was when the estimates last learned, to tell how that has changed.
 *
 * @param batch the values of {@link Findings.Levels}, in their order
 * @param tile see {@link Ballot}
 * @param faded whether the excess is negative
 * @param diagonal see {@link Ballot}
 * @param rightwards see {@link Ballot}
 */
record TileEnergies(
    Logarithms.Batch batch, Value tile, Value faded, Value diagonal, Value rightwards) {
  /** Clocks from a tile's sums to the start of its batch. */
  static final int LATENCY = 1;

  static final int BRIGHTNESS_FRACTION = 4;

  /** Below half a count squared, a residual is only rounding. */
  private static final Value LEAST_RESIDUAL = Value.of(1 << Level.ENERGY_FRACTION >> 1);

  static TileEnergies of(Circuit parent, Design design, TileSums tile, Brief brief) {
    Circuit circuit = parent.child("tile_energies");
    Value done = tile.done();
    Counter ahead = new Counter(circuit, "ahead", Tiling.words(design), done, tile.frameEnd());
    Value change = circuit.hold("change", done, change(circuit, design, tile, ahead, brief));
    // A change that the tile shares with its neighbour is one of exposure, and no new view.
    Register neighbours = circuit.register("neighbours_change", change.type());
    neighbours.when(done.and(ahead.isBefore(1)), 0).elseWhen(done, change);

    Evidence held = tile.sums().map((name, sum) -> circuit.hold(name, done, Level.energy(sum)));
    List<Value> values =
        List.of(
            Products.positive(held.fine()),
            Products.positive(held.smooth()),
            Products.positive(held.residual()).or(LEAST_RESIDUAL),
            Products.positive(held.detail()),
            held.excess(),
            change.minus(neighbours));

    Value fallsRight = held.across().lessThan(0);
    return new TileEnergies(
        new Logarithms.Batch("tile", circuit.delayFlag("start", done), values),
        circuit.hold("tile", done, ahead.value()),
        held.excess().lessThan(0),
        fallsRight.xor(held.down().lessThan(0)),
        fallsRight.xor(change.lessThan(0)).not());
  }

  private static Value change(
      Circuit circuit, Design design, TileSums tile, Counter ahead, Brief brief) {
    int places = 2 * Tiling.SIDE_LOG2 - BRIGHTNESS_FRACTION;
    Value brightness = tile.sums().brightness().shiftRight(places).floor(0);
    Memory learned = circuit.blockRam("learned", brightness.type(), Tiling.words(design));
    learned.write(tile.done().and(brief.first().or(brief.learning())), ahead.value(), brightness);
    Register earlier = circuit.register("earlier", brightness.type());
    earlier.when(brief.first(), 0).otherwise(learned.read(Value.of(true), ahead.value()));
    return brightness.minus(earlier);
  }
}
