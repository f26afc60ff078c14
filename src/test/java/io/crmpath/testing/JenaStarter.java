package io.crmpath.testing;

import org.apache.jena.sys.JenaSystem;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Starts Jena before any test. Jena fails for good if a vocabulary class such as RDF is touched first, and any test may be the first in its JVM. */
public final class JenaStarter implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
        JenaSystem.init();
    }
}
