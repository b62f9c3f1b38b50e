package dev.isoform.domains.gds;

import org.jspecify.annotations.Nullable;

/**
 * The result of evaluating one parameter.
 *
 * @param parameter the parameter
 * @param estimate its value and error; null where it has none
 * @param needs {@code path} or {@code array}, if it has no value because it needs one; else empty
 * @param propagated whether its error is worked out from others', which are taken as uncorrelated
 */
public record Outcome(
    Parameter parameter, @Nullable Estimate estimate, String needs, boolean propagated) {}
