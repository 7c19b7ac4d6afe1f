package fpngen.model.adaptive;

import fpngen.model.design.Size;
import fpngen.model.golden.StateTable;
import java.util.Arrays;

/**
 * What each whole tile remembers, and how that and a frame's evidence make its next plan.
 *
 * <p>Pixels to the right of the last whole tile follow its plan. Those below the last whole row
 * follow the plans that it has just made.
 *
 * <p>A frame weighs the inverse of its residual's root mean square, and the step is that weight's
 * share of all the weight so far. Both are kept as logarithms, so nothing is divided.
 */
final class Tiles {
  static final int SIDE = 16;

  private static final int OCTAVE = 1 << 10;
  private static final int STEP_WITH_NOTHING_LEARNED = -2;
  private static final int SMALLEST_STEP = 15;
  private static final int STEP_AFTER_FIRST_VIEW = 2;
  private static final int STEP_AFTER_LOADING = 6;

  private enum Field {
    /** The brightness when the estimates last learned. */
    BRIGHTNESS,
    /** Whether it takes part in the next lesson. */
    DUE,
    WEIGHT,
    /** An estimate moves by 2<sup>-step</sup> of its error. */
    STEP,
    FINE_GAIN,
    SMOOTH_GAIN
  }

  private final int columns;
  private final int rows;
  private final Fields<Field> fields;
  private int row;
  private int previousChange;

  Tiles(Size frame) {
    rows = frame.height() / SIDE;
    columns = rows == 0 ? 0 : frame.width() / SIDE;
    fields = new Fields<>("tiles", Field.class, Math.max(1, columns * rows));
  }

  StateTable table() {
    return fields.table();
  }

  /** Goes to the row of tiles that governs line {@code y}, and spreads out its plans. */
  void enterRow(int y, Brief brief, Plans plans) {
    row = Math.min(y / SIDE, rows - 1);
    int correcting = brief.correcting() ? 1 : 0;
    for (int column = 0; column < columns; column++) {
      int tile = row * columns + column;
      int from = column * SIDE;
      int to = column == columns - 1 ? plans.rate.length : from + SIDE;
      int rate = 1 << Estimates.RATE_FRACTION >> fields.get(tile, Field.STEP);
      Arrays.fill(plans.rate, from, to, fields.is(tile, Field.DUE) ? rate : 0);
      Arrays.fill(plans.fineGain, from, to, correcting * fields.get(tile, Field.FINE_GAIN));
      Arrays.fill(plans.smoothGain, from, to, correcting * fields.get(tile, Field.SMOOTH_GAIN));
    }
  }

  void judgeRow(TileSums sums, Brief brief, Tally tally) {
    if (row == 0) {
      previousChange = 0;
    }
    for (int column = 0; column < columns; column++) {
      int tile = row * columns + column;
      Evidence evidence = sums.evidence(column);
      Findings findings = new Findings(evidence, brief);
      boolean taught = brief.learning() && fields.is(tile, Field.DUE);
      boolean changed = vote(tile, evidence, findings, brief, tally);
      if (brief.first() || taught) {
        fields.set(tile, Field.BRIGHTNESS, evidence.brightness());
      }
      plan(tile, findings, brief, taught);
      // A tile that stays as it is while something passes the others must not learn its scene.
      fields.set(tile, Field.DUE, changed || !fields.is(tile, Field.STEP));
    }
  }

  /** Tells whether the view is new. A change that the neighbour shares is only one of exposure. */
  private boolean vote(int tile, Evidence evidence, Findings findings, Brief brief, Tally tally) {
    int change = evidence.brightness() - fields.get(tile, Field.BRIGHTNESS);
    tally.count(findings);
    boolean changed = !brief.first() && findings.isNewView(change - previousChange);
    if (changed) {
      tally.countChanged(findings, evidence, change < 0);
    }
    previousChange = change;
    return changed;
  }

  private void plan(int tile, Findings findings, Brief brief, boolean taught) {
    int frameWeight = -findings.roughness() * OCTAVE / (2 * Level.OCTAVE);
    int weight = weightSoFar(tile, frameWeight, findings, brief, taught);
    int step = Math.floorDiv(weight - frameWeight, OCTAVE);
    Gains gains = findings.gains();
    fields.set(tile, Field.WEIGHT, weight);
    fields.set(tile, Field.STEP, Math.min(Math.max(step, 0), SMALLEST_STEP));
    fields.set(tile, Field.FINE_GAIN, gains.fine());
    fields.set(tile, Field.SMOOTH_GAIN, gains.smooth());
  }

  private int weightSoFar(
      int tile, int frameWeight, Findings findings, Brief brief, boolean taught) {
    if (brief.first()) {
      int step = findings.hasEstimates() ? STEP_AFTER_LOADING : STEP_WITH_NOTHING_LEARNED;
      return frameWeight + step * OCTAVE;
    }
    int weight = fields.get(tile, Field.WEIGHT);
    if (!taught) {
      return weight;
    }
    int step = fields.get(tile, Field.STEP);
    if (step == 0) {
      return frameWeight + STEP_AFTER_FIRST_VIEW * OCTAVE;
    }
    // log2(1 + x) is near x. The shortfall favours recent frames a little.
    return weight + (OCTAVE >> step) - (OCTAVE >> brief.alphaShift());
  }
}
