package io.crmpath.spark;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import javax.xml.stream.XMLInputFactory;
import org.apache.jena.sys.JenaSystem;

/**
 * Starts Jena with the JDK's StAX parser. Hadoop registers a renamed copy of Woodstox, which Jena does not recognise:
 * it sets a property that this parser lacks, and logs an error.
 */
final class JenaStart extends ClassLoader {
    private static final String PARSERS = "META-INF/services/" + XMLInputFactory.class.getName();

    private JenaStart(ClassLoader parent) {
        super(parent);
    }

    /** Does nothing if Jena has started. */
    static void run() {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(new JenaStart(usual));
        try {
            JenaSystem.init();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.equals(PARSERS) ? Collections.emptyEnumeration() : super.getResources(name);
    }
}
