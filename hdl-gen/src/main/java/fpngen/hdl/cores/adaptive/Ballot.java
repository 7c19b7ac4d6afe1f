package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;

/**
 * What the tiles tell the {@link Jury}. The votes are valid while {@code cast} is 1.
 *
 * @param tile its number, from 0
 * @param level that of the tile's fine band
 * @param aboveLevel which is more than has been proved
 * @param changed the tile's view differs from the one that it last learned
 * @param due it takes part in the next lesson
 * @param supports it has changed, and shows a stronger pattern than has been proved
 * @param objects it has changed, and speaks against the level that has been proved
 * @param fallsShort its pattern is weaker than that level, or missing
 * @param diagonal which of the two diagonals its scene slopes along
 * @param rightwards its brightness changed as it would if the camera turned to the right
 */
record Ballot(
    Value cast,
    Value tile,
    Value level,
    Value aboveLevel,
    Value changed,
    Value due,
    Value supports,
    Value objects,
    Value fallsShort,
    Value diagonal,
    Value rightwards,
    Value frameEnd,
    Value wholeFrame) {}
