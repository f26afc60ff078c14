package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;

/**
 * The libraries that only one feature needs. Maven does not add them transitively to an application that embeds
 * crmpath.
 */
public enum OptionalLibrary {
    JSOUP("reading HTML", "org.jsoup.Jsoup", "org.jsoup:jsoup"),
    FASTEXCEL("writing a workbook", "org.dhatim.fastexcel.Workbook", "org.dhatim:fastexcel"),
    POI("reading an .xls workbook", "org.apache.poi.hssf.usermodel.HSSFWorkbook", "org.apache.poi:poi"),
    WOODSTOX("reading XML", "com.ctc.wstx.stax.WstxInputFactory", "com.fasterxml.woodstox:woodstox-core"),
    JAXEN("reading XML", "org.jaxen.Navigator", "jaxen:jaxen"),
    ANYASCII("matching", "com.anyascii.AnyAscii", "com.anyascii:anyascii"),
    /** Not optional, but an application may bring an older version. */
    COMMONS_TEXT(
            "matching",
            "org.apache.commons.text.similarity.DamerauLevenshteinDistance",
            "org.apache.commons:commons-text:1.15.0"),
    ELK(
            "drawing the site's graphs",
            "org.eclipse.elk.alg.layered.LayeredLayoutProvider",
            "org.eclipse.elk:org.eclipse.elk.alg.layered"),
    XBASE(
            "drawing the site's graphs",
            "org.eclipse.xtext.xbase.lib.CollectionLiterals",
            "org.eclipse.xtext:org.eclipse.xtext.xbase.lib"),
    PICOCLI("the command", "picocli.CommandLine", "info.picocli:picocli"),
    PROGRESSBAR("the command", "me.tongfei.progressbar.ProgressBar", "me.tongfei:progressbar");

    private final String feature;
    private final String probeClass;
    private final String artifact;

    OptionalLibrary(String feature, String probeClass, String artifact) {
        this.feature = feature;
        this.probeClass = probeClass;
        this.artifact = artifact;
    }

    /**
     * Call this before loading the one class that uses the library.
     *
     * @param subject the file or model that the library is needed for
     * @throws CrmPathException that names the artifact, if it is missing
     */
    public void require(String subject) {
        try {
            Class<?> probe = Class.forName(probeClass, false, OptionalLibrary.class.getClassLoader());
            // The library may be on the class path while crmpath is on the module path.
            OptionalLibrary.class.getModule().addReads(probe.getModule());
        } catch (ClassNotFoundException | LinkageError e) {
            CrmPathException missing = new CrmPathException(
                    Diagnostic.error(
                            Code.MISSING_LIBRARY,
                            Position.of(subject),
                            feature
                                    + (this == COMMONS_TEXT ? " needs at least " : " needs the optional library ")
                                    + artifact,
                            this == COMMONS_TEXT
                                    ? "raise the version that your build pins"
                                    : "add it to your dependencies; on the module path, also require its module or put it on the class path"));
            missing.initCause(e);
            throw missing;
        }
    }
}
