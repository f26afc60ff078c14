package io.crmpath.benchmarks;

import org.apache.jena.sys.JenaSystem;

/** A program that only initialises Jena, as the yardstick for start-up. */
public final class JenaOnly {
    private JenaOnly() {}

    public static void main(String[] arguments) {
        JenaSystem.init();
    }
}
