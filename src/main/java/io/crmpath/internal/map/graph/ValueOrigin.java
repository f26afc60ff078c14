package io.crmpath.internal.map.graph;

import io.crmpath.diagnostic.Position;

/** Where the value that a statement holds came from. */
public interface ValueOrigin {
    /** The key of the field that the value was given for. */
    String field();

    /** The cell as the input has it. */
    String cell();

    /** The cell's file, row and column, which may be those of a joined table. */
    Position position();
}
