package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Delays;
import fpngen.hdl.stream.Context;
import fpngen.hdl.stream.Scan;
import fpngen.model.design.Design;
import java.util.List;

/** Measures the columns' three bands along the top line of each frame; a mosaic has two. */
final class ColumnEnergies {
  private final Circuit circuit;
  private final Design design;
  private final Products products;
  private final Value atTop;
  private final Value adding;
  private final Value clearing;

  private ColumnEnergies(Circuit parent, String name, Design design, Scan scan) {
    this.design = design;
    circuit = parent.child(name);
    products = new Products(circuit, design);
    atTop = Tiling.isAtTop(circuit, scan, design);
    adding = products.late("adding", scan.beat().and(atTop));
    clearing = products.late("clearing", scan.frameEnd());
  }

  /**
   * The energies of the fine band, the smooth band and the low band, and the number of columns.
   *
   * @param entering the beats for which the low band is read
   */
  static Logarithms.Batch of(
      Circuit parent, Context context, Correction correction, Scan entering, LowBand low) {
    Design design = context.design();
    Scan scan = correction.video().marks().scan();
    ColumnEnergies columns = new ColumnEnergies(parent, "column_energy", design, scan);
    Scan lowScan =
        entering.map((name, mark) -> Delays.flagByClocks(parent, name, mark, LowBand.LATENCY));
    ColumnEnergies lowBand = new ColumnEnergies(parent, "low_band_energy", design, lowScan);

    return new Logarithms.Batch(
        "columns",
        columns.finished(),
        List.of(
            columns.energy("fine", correction.each(lane -> lane.column().fine())),
            columns.energy("smooth", correction.each(lane -> lane.column().smooth())),
            lowBand.energy("low", low.lanes()),
            context.knobs().width().shiftLeft(design.bayer().stride() - 1)));
  }

  private Value energy(String name, List<Value> band) {
    long beats = (long) design.beatsPerLine() * design.bayer().stride();
    Value term = products.squares(name, band);
    return Products.positive(Level.energy(products.total(name, term, beats, adding, clearing)));
  }

  private Value finished() {
    Value wasAtTop = circuit.delayFlag("was_at_top", atTop);
    return products.late("finished", wasAtTop.and(atTop.not()));
  }
}
