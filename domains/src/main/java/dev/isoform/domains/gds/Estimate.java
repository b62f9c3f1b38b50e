package dev.isoform.domains.gds;

/**
 * The value and the uncertainty of an evaluated parameter.
 *
 * @param error the uncertainty: for a guess, its stored one; for other kinds, propagated to first
 *     order from the guesses, which are assumed to be uncorrelated
 */
public record Estimate(double value, double error) {}
