package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;
import fpngen.hdl.stream.Video;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Video whose pixels have met their estimates.
 *
 * @param column the beat's address in a memory of columns
 * @param offsets each lane's pattern; 0 unless the beat is sound
 * @param residuals what the estimates leave of each lane's high frequencies; 0 likewise, and where
 *     the lane is clipped
 * @param clipped whether each lane lies in an area that is black or white
 * @param gains see {@link Plan}
 */
record Estimated(
    Video video,
    Value column,
    List<Value> offsets,
    List<Value> residuals,
    List<Value> clipped,
    Gains gains) {

  /** Transforms all but the video, given each signal's name. */
  Estimated map(BiFunction<String, Value, Value> transform) {
    return new Estimated(
        video,
        transform.apply("column", column),
        lanes("offset", offsets, transform),
        lanes("residual", residuals, transform),
        lanes("clipped", clipped, transform),
        gains.map(transform));
  }

  Estimated with(Video other) {
    return new Estimated(other, column, offsets, residuals, clipped, gains);
  }

  private List<Value> lanes(
      String name, List<Value> values, BiFunction<String, Value, Value> transform) {
    return IntStream.range(0, values.size())
        .mapToObj(lane -> transform.apply(name + video.laneSuffix(lane), values.get(lane)))
        .toList();
  }
}
