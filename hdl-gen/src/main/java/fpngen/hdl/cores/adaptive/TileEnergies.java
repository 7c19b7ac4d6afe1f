package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Value;
import java.util.List;

/**
 * Holds what a tile's sums come to, while their logarithms are taken.
 *
 * @param batch the values of {@link Findings.Levels}, in their order
 * @param faded whether the excess is negative
 * @param diagonal see {@link Ballot}
 * @param rightwards see {@link Ballot}
 */
record TileEnergies(
    Logarithms.Batch batch, Views views, Value faded, Value diagonal, Value rightwards) {
  /** Clocks from a tile's sums to the start of its batch. */
  static final int LATENCY = 1;

  /** Below half a count squared, a residual is only rounding. */
  private static final Value LEAST_RESIDUAL = Value.of(1 << Level.ENERGY_FRACTION >> 1);

  static TileEnergies of(Circuit parent, TileSums tile, Views views) {
    Circuit circuit = parent.child("tile_energies");
    Value done = tile.done();
    Evidence held = tile.sums().map((name, sum) -> circuit.hold(name, done, Level.energy(sum)));
    List<Value> values =
        List.of(
            Products.positive(held.fine()),
            Products.positive(held.smooth()),
            Products.positive(held.residual()).or(LEAST_RESIDUAL),
            Products.positive(held.detail()),
            held.excess(),
            views.ownChange());

    Value fallsRight = held.across().lessThan(0);
    return new TileEnergies(
        new Logarithms.Batch("tile", circuit.delayFlag("start", done), values),
        views,
        held.excess().lessThan(0),
        fallsRight.xor(held.down().lessThan(0)),
        fallsRight.xor(views.isDarker()).not());
  }
}
