package io.crmpath.internal.value.type;

import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.DecimalMark;
import io.crmpath.internal.value.Numbers;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.TextCell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** An integer or a decimal. */
public final class NumberKind implements ValueKind {
    private static final Set<String> PROPERTIES = Set.of("P90", "P90a", "P90b", "P57", "P181");

    @Override
    public Result result() {
        return Result.TYPED_LITERAL;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.literalFit(PROPERTIES, ".*:(int|decimal|float|double).*");
    }

    @Override
    public List<String> publishedNames() {
        return List.of("integer", "number", "decimal", "float");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        return (cell, options, warnings) -> Value.number(
                Numbers.read(cell, options.get(ColumnOptions.DECIMAL).orElse(DecimalMark.UNSTATED)));
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return "42";
    }

    @Override
    public boolean holdsOneValue() {
        return true;
    }

    @Override
    public List<String> datatypes() {
        return List.of(Namespaces.XSD + "integer", Namespaces.XSD + "decimal", Namespaces.XSD + "double");
    }

    @Override
    public Object extracted(String text) {
        return new BigDecimal(Numbers.read(new TextCell(text), DecimalMark.UNSTATED));
    }
}
