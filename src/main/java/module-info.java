/**
 * Turns flat records into CIDOC CRM linked data by running published reference models. Start at
 * {@link io.crmpath.Mapper}.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Jena's main jars are automatic modules.
module io.crmpath {
    exports io.crmpath;
    exports io.crmpath.cluster;
    exports io.crmpath.diagnostic;
    exports io.crmpath.diff;
    exports io.crmpath.extract;
    exports io.crmpath.facade;
    exports io.crmpath.file;
    exports io.crmpath.generate;
    exports io.crmpath.importer;
    exports io.crmpath.input;
    exports io.crmpath.mapping;
    exports io.crmpath.match;
    exports io.crmpath.model;
    exports io.crmpath.ontology;
    exports io.crmpath.output;
    exports io.crmpath.project;
    exports io.crmpath.run;
    exports io.crmpath.validate;

    // The API exposes types from these modules.
    requires transitive java.sql;
    requires transitive org.apache.jena.arq;
    requires transitive org.apache.jena.core;
    requires transitive org.jspecify;

    // Titanium and jsonld-java are used too, but have no module names: see UnnamedLibraries.
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires com.github.benmanes.caffeine;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.apache.commons.codec;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.commons.text;
    requires org.apache.jena.base;
    requires org.apache.jena.shacl;
    requires org.locationtech.jts;
    requires org.yaml.snakeyaml;

    // Dependencies of Jena and the other automatic modules, which cannot declare them.
    requires com.google.gson;
    requires jakarta.json;
    requires java.desktop;
    requires java.logging;
    requires java.net.http;
    requires java.scripting;
    requires java.xml.crypto;
    requires org.apache.commons.collections4;
    requires org.apache.commons.csv;
    requires org.apache.commons.lang3;
    requires org.apache.jena.iri3986;
    requires org.apache.jena.langtag;
    requires org.slf4j;
    requires roaringbitmap;

    // Only the CLI needs these. OptionalLibrary adds read edges to the other optional libraries at run time.
    requires static info.picocli;
    requires static me.tongfei.progressbar;

    opens io.crmpath.cli to
            info.picocli;

    provides org.apache.jena.sys.JenaSubsystemLifecycle with
            io.crmpath.internal.write.jenalang.LinkedArtRegistration;
}
