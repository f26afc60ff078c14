package io.crmpath.internal.value.type;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.value.Concepts;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.vocabulary.ConceptResolver;
import java.util.List;
import java.util.function.Consumer;

/** A type, language or unit, by IRI or by label. */
public final class ConceptKind implements ValueKind {

    @Override
    public Result result() {
        return Result.NODE;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.isA("E55") ? Fit.BY_TARGET : Fit.NONE;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("concept", "conceptlist", "type");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        Concepts concepts = new Concepts(requireNonNull(target.nodeClass()), target.iris());
        return new ValueReader() {
            @Override
            public Value read(Cell cell, Options options, Consumer<UnlocatedProblem> warnings) {
                String text = Cells.text(cell);
                ConceptResolver resolver = options.get(ConceptResolver.OPTION).orElse(null);
                Value listed = resolver == null ? null : resolver.resolve(text, target.iris(), warnings);
                return listed != null ? listed : concepts.read(text, warnings);
            }

            @Override
            public String shorten(String iri) {
                return concepts.textOf(iri);
            }

            @Override
            public boolean mints(String label, String iri) {
                return concepts.mints(label, iri);
            }
        };
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return switch (requireNonNull(target.nodeClass()).code()) {
            case "E56" -> "en";
            case "E58" -> "cm";
            default -> Slug.of(key, " ");
        };
    }
}
