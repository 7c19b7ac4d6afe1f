package fpngen.hdl.cores.adaptive;

import fpngen.hdl.dsl.Value;

/**
 * What holds for every tile throughout one frame.
 *
 * @param first whether it is the first frame after a restart, which is only observed
 * @param learning whether the estimates learn from it
 * @param settling whether the feedback loops move; they rest while a camera that has moved is still
 * @param correcting whether any of the pixels' pattern has been proved
 * @param level the {@link Level} of that pattern, as far as it has been proved
 * @param dither the threshold at which updates round up, in sixteenths
 */
record Brief(
    Value first,
    Value learning,
    Value settling,
    Value correcting,
    Value level,
    Value dither,
    Value alphaShift) {}
