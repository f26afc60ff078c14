package io.crmpath.internal.run;

import static io.crmpath.internal.base.text.Words.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.text.Words;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.RowInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one run reads, with its folders listed.
 *
 * @param joins by their {@linkplain JoinBinder#path paths}, the inputs of the joins that have any of their own
 */
public record RunInputs(InputList records, Map<String, InputList> joins) {
    /** Lists the inputs. Those that are given by the path of a join replace its files. */
    public static RunInputs of(CompiledMapper mapper, List<RowInput> records, Map<String, List<RowInput>> given) {
        Map<String, InputList> joins = new HashMap<>();
        List<Path> spared = new ArrayList<>(mapper.files());
        for (JoinBinder join : all(mapper).toList()) {
            List<RowInput> sources = given.getOrDefault(join.path(), join.rule().files());
            if (!sources.isEmpty()) {
                joins.put(join.path(), new InputList(sources, mapper.files()));
                sources.forEach(source -> source.file().ifPresent(spared::add));
            }
        }
        return new RunInputs(new InputList(records, spared), joins);
    }

    /** The path of the join that a name means: its whole path, or its own name if no other has that. */
    public static String joinPath(CompiledMapper mapper, String name) {
        List<String> paths = joinPaths(mapper);
        List<String> meant = paths.contains(name)
                ? List.of(name)
                : paths.stream().filter(path -> path.endsWith("/" + name)).toList();
        if (meant.size() != 1) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(name) + " names " + (meant.isEmpty() ? "no join" : "several joins") + " of the mapping",
                    paths.isEmpty() ? "declare it under `join`" : Spelling.hint(name, meant.isEmpty() ? paths : meant));
        }
        return meant.get(0);
    }

    public static List<String> joinPaths(CompiledMapper mapper) {
        return all(mapper).map(JoinBinder::path).toList();
    }

    private static Stream<JoinBinder> all(CompiledMapper mapper) {
        return mapper.binder().joins().stream().flatMap(JoinBinder::all);
    }

    /** The files on disk. */
    public List<Path> paths() {
        return Stream.concat(Stream.of(records), joins.values().stream())
                .flatMap(inputs -> inputs.paths().stream())
                .toList();
    }

    /** What is to be said if records are rejected: the joins that would read the file of rejects in place of the original. */
    public Optional<Diagnostic> warningForRejects(CompiledMapper mapper, Path rejects) {
        List<String> own = mapper.binder().joins().stream()
                .map(JoinBinder::path)
                .filter(path -> !joins.containsKey(path))
                .map(Words::quote)
                .toList();
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        Code.MISSING_JOIN,
                        Position.of(FileNames.of(rejects)),
                        "the rejects lack the rows that " + Words.list(own) + " joins from the records' own file",
                        "when you convert them, give the join the original file: " + Remedy.JOIN));
    }
}
