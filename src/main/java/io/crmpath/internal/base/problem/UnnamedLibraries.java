package io.crmpath.internal.base.problem;

/**
 * Titanium and jsonld-java have no module names, so module-info.java cannot safely require them, and a build tool
 * leaves them on the class path. On the module path they are automatic modules, which crmpath reads as it reads Jena.
 */
public final class UnnamedLibraries {
    private UnnamedLibraries() {}

    /** Lets crmpath's module read the class path. Call this before using either library. */
    public static void makeReadable() {
        Module crmpath = UnnamedLibraries.class.getModule();
        for (ClassLoader loader = crmpath.getClassLoader(); loader != null; loader = loader.getParent()) {
            crmpath.addReads(loader.getUnnamedModule());
        }
    }
}
