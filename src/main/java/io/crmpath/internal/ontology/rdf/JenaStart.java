package io.crmpath.internal.ontology.rdf;

import org.apache.jena.sys.JenaSystem;

/**
 * Starts Jena, which fails for good if a vocabulary class such as {@code RDF} is touched before that. A program that
 * has built a mapper may rely on Jena being started. The command need not wait for it to write a file, and defers it.
 */
public final class JenaStart {
    private static volatile boolean deferred;

    private JenaStart() {}

    /** From now on, Jena is started only where crmpath makes a node or parses RDF. For the owner of the process. */
    public static void defer() {
        deferred = true;
    }

    public static void unlessDeferred() {
        if (!deferred) {
            now();
        }
    }

    public static void now() {
        Started.await();
    }

    /** Jena lets a second thread pass while the first still starts it. Initialising a class makes that thread wait. */
    private static final class Started {
        static {
            JenaSystem.init();
        }

        private Started() {}

        static void await() {}
    }
}
