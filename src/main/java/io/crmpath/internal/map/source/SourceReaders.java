package io.crmpath.internal.map.source;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.map.column.CellLocator;
import io.crmpath.internal.map.column.Locators;
import io.crmpath.internal.map.rule.BuiltInTransforms;
import io.crmpath.internal.map.rule.NamedTransform;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.value.ColumnOptions;
import java.util.List;
import java.util.Map;

/**
 * Makes the readers of a mapping's sources.
 *
 * @param defaults the options at the top of the mapping
 */
public record SourceReaders(Options defaults, Map<String, NamedTransform> transforms, Locators locators) {
    public SourceReader reader(Source source, Header header) {
        return reader(source, List.of(source), header);
    }

    /**
     * The reader of a source for the rows of one header.
     *
     * @param block the sources whose lists pair with this source's list, including this source
     */
    public SourceReader reader(Source source, List<Source> block, Header header) {
        return reader(source, options(source), block, header);
    }

    /** The reader of an id or a join key, to which the mapping's default {@code split} does not apply. */
    public SourceReader idReader(Source source, Header header) {
        return reader(
                source,
                source.options().withDefaults(defaultsFor(source).without(ColumnOptions.SPLIT)),
                List.of(source),
                header);
    }

    public Options options(Source source) {
        return source.options().withDefaults(defaultsFor(source));
    }

    /**
     * The defaults for a source. {@code split} does not apply to points or constants, nor {@code missing} to constants.
     */
    private Options defaultsFor(Source source) {
        Options applicable =
                source.constant() != null || source.point() != null ? defaults.without(ColumnOptions.SPLIT) : defaults;
        return source.constant() != null ? applicable.without(ColumnOptions.MISSING) : applicable;
    }

    private SourceReader reader(Source source, Options options, List<Source> block, Header header) {
        List<CellLocator> paired = header.kind() != Header.Kind.XML
                ? List.of()
                : block.stream()
                        .flatMap(other -> other.columns().stream())
                        .map(name -> locators.find(name, header))
                        .toList();
        return new SourceReader(
                source,
                options,
                source.options().all(SourceOptions.TRANSFORM).stream()
                        .map(name -> requireNonNull(transforms.get(name)))
                        .toList(),
                source.columns().stream()
                        .map(name -> locators.find(name, header).pairedWith(paired))
                        .toList());
    }

    /** Throws if a transform is unknown, or its library is missing. */
    public void checkTransforms(List<Source> sources) {
        Problems problems = new Problems();
        for (Source source : sources) {
            for (String name : source.options().all(SourceOptions.TRANSFORM)) {
                BuiltInTransforms.requireLibrary(
                        transforms.get(name), source.position().file());
                if (!transforms.containsKey(name)) {
                    problems.add(Diagnostic.error(
                                    Code.UNKNOWN_TRANSFORM,
                                    source.position(),
                                    quote(name) + " is not a known transform",
                                    Spelling.hint(name, transforms.keySet(), Remedy.TRANSFORM.toString()))
                            .about(name));
                }
            }
        }
        problems.throwIfErrors();
    }
}
