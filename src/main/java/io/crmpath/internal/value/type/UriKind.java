package io.crmpath.internal.value.type;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.iri.IriSyntax;
import java.util.List;

/** An absolute IRI. */
public final class UriKind implements ValueKind {

    @Override
    public Result result() {
        return Result.NODE;
    }

    @Override
    public Fit fit(PathEnd end) {
        return !end.isLiteral() && end.property().code().equals("L54") ? Fit.BY_PROPERTY : Fit.NONE;
    }

    @Override
    public List<String> publishedNames() {
        return List.of("uri", "url", "iri");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        boolean page = target.namesDocument();
        return (cell, options, warnings) -> {
            String iri = target.iris().recognise(Cells.text(cell));
            if (iri == null) {
                throw new UnlocatedProblem(
                        Code.BAD_IRI,
                        quote(Cells.text(cell)) + " is not an absolute IRI",
                        "write it in full, as in https://example.org/a; in a mapping, a `template` can add the start");
            }
            return target.named(Cells.text(cell), iri, page, warnings);
        };
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return "https://other.example/" + IriSyntax.encodeId(Slug.of(key, "-"));
    }
}
