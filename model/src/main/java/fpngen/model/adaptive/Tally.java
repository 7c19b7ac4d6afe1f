package fpngen.model.adaptive;

/** The tiles' votes in one frame. */
final class Tally {
  private final int level;
  private int tiles;
  private int changed;
  private int supporting;
  private int objecting;
  private int fallingShort;
  private int weakestAboveLevel = Integer.MAX_VALUE;
  private boolean anyEstimates;

  /** For each diagonal that a tile may slope along, the votes for rightwards less those against. */
  private final int[] rightwards = new int[2];

  Tally(Brief brief) {
    level = brief.level();
  }

  void count(Findings tile) {
    tiles++;
    fallingShort += tile.fallsShort() ? 1 : 0;
    anyEstimates |= tile.hasEstimates();
    if (tile.level() > level) {
      weakestAboveLevel = Math.min(weakestAboveLevel, tile.level());
    }
  }

  /** Counts again a tile whose view is new. Only such a tile is a fair witness. */
  void countChanged(Findings tile, Evidence evidence, boolean darker) {
    changed++;
    supporting += tile.supports() ? 1 : 0;
    objecting += tile.objects() ? 1 : 0;
    int diagonal = evidence.fallsRight() == evidence.fallsDown() ? 0 : 1;
    rightwards[diagonal] += darker == evidence.fallsRight() ? 1 : -1;
  }

  /** More has changed than something that passes a still camera usually covers. */
  boolean cameraMoved() {
    return 4 * changed > tiles;
  }

  /**
   * Whether the camera turned this way. Any motion makes the tiles along one diagonal agree with
   * it. Only sideways motion makes those along both do so.
   */
  boolean movedSideways(boolean left) {
    int sign = left ? -1 : 1;
    return 32 * Math.min(sign * rightwards[0], sign * rightwards[1]) > tiles;
  }

  /** Two to one, and by a margin that a few odd tiles cannot make. */
  boolean provesMore() {
    return 64 * (supporting - 2 * objecting) > tiles;
  }

  boolean patternFaded() {
    return 4 * (tiles - fallingShort) <= tiles;
  }

  int weakestAboveLevel() {
    return weakestAboveLevel;
  }

  boolean anyEstimates() {
    return anyEstimates;
  }
}
