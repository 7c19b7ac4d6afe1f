package fpngen.hdl.stream;

import fpngen.hdl.dsl.Circuit;
import fpngen.hdl.dsl.Value;
import fpngen.hdl.lib.Counter;
import fpngen.model.design.Design;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A raster scan without its pixels, by the rules of {@link Marks}. Any block can count its place in
 * the frame from it, which is cheaper than carrying coordinates down the pipeline.
 */
public record Scan(Value beat, Value lineEnd, Value frameEnd) {
  /** Transforms every signal, given its name. */
  public Scan map(BiFunction<String, Value, Value> transform) {
    return new Scan(
        transform.apply("beat", beat),
        transform.apply("line_end", lineEnd),
        transform.apply("frame_end", frameEnd));
  }

  /** The clock in which a frame is given up. */
  public Value abandoned() {
    return frameEnd.and(beat.not());
  }

  /** Counts the beats of the current line, up to at least {@code length}. */
  public Counter beats(Circuit circuit, String name, int length) {
    return new Counter(circuit, name, length, beat, lineEnd);
  }

  /** Counts the lines of the current frame, up to at least {@code length}. */
  public Counter lines(Circuit circuit, String name, int length) {
    return new Counter(circuit, name, length, lineEnd, frameEnd);
  }

  /**
   * The address of this beat in a memory that has a word for each beat of a line, or with a Bayer
   * mosaic, of two lines. Consecutive beats differ in bit 0.
   */
  public Value columnAddress(Circuit circuit, String name, Design design) {
    Value column = beats(circuit, name + "_column", design.beatsPerLine()).value();
    return columnAddress(circuit, name, design, column);
  }

  /** The same, where the beats of the line are being counted already. */
  public Value columnAddress(Circuit circuit, String name, Design design, Value column) {
    if (design.bayer().stride() == 1) {
      return column;
    }
    Value oddLine = lines(circuit, name + "_odd_line", 2).value();
    Value address = Value.pack(List.of(column.bit(0), oddLine, column.bits(1, column.width())));
    return address.bits(0, column.width() + 1);
  }

  /** The words in a memory that {@link #columnAddress} indexes. */
  public static int columnWords(Design design) {
    int evenBeats = design.beatsPerLine() + design.beatsPerLine() % 2;
    return evenBeats * design.bayer().stride();
  }
}
