package io.crmpath.internal.value.type;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.List;
import java.util.function.Consumer;

/** Another entity, by IRI or by its id. */
public sealed class ReferenceKind implements ValueKind permits FileKind {

    @Override
    public Result result() {
        return Result.NODE;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.isLiteral() ? Fit.NONE : Fit.BY_DEFAULT;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("reference", "referencemodel", "resourceinstance", "resourcemodel", "model");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        String segment = target.refersTo().isEmpty()
                ? IriSyntax.encodeId(Slug.of(requireNonNull(target.nodeClass()).words(), "-"))
                : target.refersTo().get(0);
        boolean page = target.namesDocument();
        return new ValueReader() {
            @Override
            public Value read(Cell cell, Options options, Consumer<UnlocatedProblem> warnings) {
                String text = Cells.text(cell);
                return target.named(text, target.iris().entity(segment, text), page, warnings);
            }

            @Override
            public String shorten(String iri) {
                return target.iris().idOf(segment, iri);
            }
        };
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return Slug.of(key, "-");
    }
}
