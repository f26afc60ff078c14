package io.crmpath.internal.model;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.Facade;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.ontology.Ontology;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a {@code ReferenceModel} knows beyond its public description.
 *
 * @param ontology the terms that its paths were resolved against
 * @param findings what checking its terms and fields found; compiling it may find more
 * @param files the files on disk that it was read from,  its own first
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

    public static ModelDetails of(Facade<ModelDetails> model) {
        return Facades.unwrap(model);
    }
}
