package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Position;

/** Computes a position on demand, so that a value without a problem never pays for one. */
public interface PositionSource {
    /** The file, line and column, given the position of the record that is being converted. */
    Position position(Position record);
}
