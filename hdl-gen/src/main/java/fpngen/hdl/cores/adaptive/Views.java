package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Memory;
import fpngen.hdl.dsl.Register;
import fpngen.hdl.dsl.Type;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Counter;
import fpngen.model.design.Design;

/**
 * Remembers each tile's brightness as it was when its estimates last learned, to tell how that has
 * changed. The results hold from the clock after a tile's sums until the next tile's.
 */
final class Views {
  static final int FRACTION = 4;

  private final Memory due;
  private final Value tile;
  private final Value taught;
  private final Value change;
  private final Register neighbours;

  Views(Circuit parent, Design design, TileSums sums, Brief brief) {
    Circuit circuit = parent.child("views");
    Value done = sums.done();
    int words = Tiling.words(design);
    Counter ahead = new Counter(circuit, "ahead", words, done, sums.frameEnd());
    tile = circuit.hold("tile", done, ahead.value());

    due = circuit.blockRam("due", Type.BOOL, words);
    Value wasDue = circuit.delay("was_due", due.read(Value.of(true), ahead.value()));
    Value teaching = brief.learning().and(wasDue);
    taught = circuit.hold("taught", done, teaching);

    int places = 2 * Tiling.SIDE_LOG2 - FRACTION;
    Value brightness = sums.sums().brightness().shiftRight(places).floor(0);
    Memory learned = circuit.blockRam("learned", brightness.type(), words);
    learned.write(done.and(brief.first().or(teaching)), ahead.value(), brightness);
    Register earlier = circuit.register("earlier", brightness.type());
    earlier.when(brief.first(), 0).otherwise(learned.read(Value.of(true), ahead.value()));
    change = circuit.hold("change", done, brightness.minus(earlier));
    neighbours = circuit.register("neighbours_change", change.type());
    neighbours.when(done.and(ahead.isBefore(1)), 0).elseWhen(done, change);
  }

  /** The tile's number, from 0. */
  Value tile() {
    return tile;
  }

  /** Whether its estimates have learned from this frame. */
  Value taught() {
    return taught;
  }

  Value isDarker() {
    return change.lessThan(0);
  }

  /** A change that the tile shares with its neighbour is one of exposure, and no new view. */
  Value ownChange() {
    return change.minus(neighbours);
  }

  /** Notes which tiles take part in the next lesson. */
  void hear(Ballot ballot) {
    due.write(ballot.cast(), ballot.tile(), ballot.due());
  }
}
