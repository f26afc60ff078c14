package io.crmpath.internal.map.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.map.rule.JoinRule;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.detect.FileInputs;
import java.util.ArrayList;
import java.util.List;

/** Parses a mapping's {@code input} and {@code join} settings, including each join's own {@code input}. */
record InputParser(FileSource file, SourceParser sources, Problems problems) {
    private static final String FILES = "files";

    Options options(Settings input) {
        input.allowOnly(SourceParser.concat(List.of(FILES), ReadOptions.ALL.names()));
        return ReadOptions.ALL.read(input);
    }

    List<RowInput> files(Settings input) {
        return input.scalars(FILES).stream()
                .flatMap(name -> input.parse(name, text -> FileInputs.named(text, file::sibling)).stream())
                .toList();
    }

    List<JoinRule> joins(Settings parent) {
        return parent.group("join").members().stream().map(this::join).toList();
    }

    private JoinRule join(YamlNode.Member member) {
        Settings join = Settings.of(member.value(), problems);
        join.allowOnly(List.of("input", "keys", "join"));
        if (!member.name().matches("[^/\\s.][^/]*")) {
            problems.add(
                    Settings.invalidValue("join", member.name(), "name a join by a word without a slash, such as roles")
                            .at(member.position()));
        }
        List<Source> joinedKeys = new ArrayList<>();
        List<Source> parentKeys = new ArrayList<>();
        int errorsBefore = problems.errorCount();
        for (YamlNode.Member key : join.group("keys").members()) {
            joinedKeys.add(Source.column(key.name(), key.position()));
            sources.read(key.value()).ifPresent(parentKeys::add);
        }
        if (joinedKeys.isEmpty() && problems.errorCount() == errorsBefore) {
            problems.error(
                    Code.MISSING_SETTING,
                    member.position(),
                    "the join " + quote(member.name()) + " has no keys",
                    "add them, their column first and then the record's, as in `keys: {ObjectID: id}`");
        }
        Settings input = join.group("input");
        return new JoinRule(
                member.name(), files(input), options(input), joinedKeys, parentKeys, joins(join), member.position());
    }
}
