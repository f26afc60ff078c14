package io.crmpath.internal.model;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.Wrapper;
import io.crmpath.internal.ontology.Ontology;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The internal state of a {@code ReferenceModel}.
 *
 * @param ontology the ontology that the model's paths were resolved against
 * @param findings the diagnostics from checking the model's terms and fields; compiling the model may add more
 * @param files the files on disk that the model was read from, the model file first
 * @param disabled the disabled fields, by the table of the model or of a collection
 */
public record ModelDetails(
        Ontology ontology, List<Diagnostic> findings, List<Path> files, Map<?, List<DisabledField>> disabled) {
    public ModelDetails {
        findings = List.copyOf(findings);
        files = List.copyOf(files);
    }

    public List<DisabledField> disabledIn(Object table) {
        return disabled.getOrDefault(table, List.of());
    }

    public static ModelDetails of(Wrapper<ModelDetails> model) {
        return Facades.unwrap(model);
    }
}
