package io.crmpath.internal.value.type;

import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.value.Texts;
import io.crmpath.internal.value.cell.Cells;
import java.util.List;

/** Text. */
public final class TextKind implements ValueKind {

    @Override
    public Result result() {
        return Result.TEXT;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.isLiteral() ? Fit.BY_DEFAULT : end.isA("E41") ? Fit.BY_TARGET : Fit.NONE;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("string", "text", "literal");
    }

    /** Where the path ends at a node, an IRI names that node, and other text becomes its label. */
    @Override
    public ValueReader reader(ValueTarget target) {
        if (target.nodeClass() == null) {
            return (cell, options, warnings) -> Texts.read(Cells.text(cell), warnings);
        }
        boolean page = target.namesDocument();
        return (cell, options, warnings) -> {
            String text = Cells.text(cell);
            String iri = target.iris().recognise(text);
            return iri == null ? Texts.read(text, warnings) : target.named(text, iri, page, warnings);
        };
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return "Example " + Slug.of(key, " ");
    }
}
